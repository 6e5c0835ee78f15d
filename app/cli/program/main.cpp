// flowrel-cli.
#include "app/cli/command_line.h"

int main(int argc, char** argv) {
    static char** const words = argv;
    return flowrel::runCommandLine(argc, argv,
                                   [](const flowrel::Arguments&) { flowrel::becomeReportProgram(words); });
}
