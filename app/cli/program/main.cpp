// flowrel-cli.
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <system_error>

#include "app/cli/command_line.h"

namespace {

char** programArguments = nullptr;

void becomeReportProgram(const flowrel::Arguments& /*arguments*/) {
    std::string program = std::filesystem::read_symlink("/proc/self/exe").replace_filename("flowrel-report");
    programArguments[0] = program.data();
    execv(program.c_str(), programArguments);
    throw std::system_error(errno, std::generic_category(), "Reports need the program " + program);
}

}  // namespace

int main(int argc, char** argv) {
    programArguments = argv;
    return flowrel::runCommandLine(argc, argv, becomeReportProgram);
}
