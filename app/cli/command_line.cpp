#include "app/cli/command_line.h"

#include <QLocale>
#include <algorithm>
#include <csignal>

#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/cli/study_command.h"
#include "app/common/text.h"
#include "app/formats/io/file_io.h"

namespace flowrel {
namespace {

enum ExitCode { Answered = 0, Failed = 1, BadInput = 2, OverBudget = 3, Interrupted = 130 };

std::vector<Command> allCommands(const Command& report) {
    std::vector<Command> commands{solveCommand(), curveCommand(), listCommand()};
    for (const studies::StudySpec& study : studies::all()) {
        if (!study.title.terminal.empty()) commands.push_back(studyCommand(study));
    }
    commands.insert(commands.end(), {infoCommand(), convertCommand(), report});
    return commands;
}

void dispatch(const std::vector<Command>& commands, QStringList words) {
    if (words.isEmpty())
        throw InputError(Text::tr("A command is needed.\n\n%1", helpText(commands).toStdString()));
    if (words.size() == 2 && words[0] == "help") words = {words[1], "--help"};
    const QString name = words.takeFirst();
    if (name == "--help" || name == "-h" || name == "help")
        return printText(helpText(commands).toStdString());
    if (name == "--version") return printLine("flowrel-cli " FLOWREL_VERSION);

    const auto command = std::ranges::find(commands, name, &Command::name);
    if (command == commands.end()) {
        throw InputError(Text::tr("There is no command “%1”. See flowrel-cli --help.", name.toStdString()));
    }
    const Arguments arguments(*command, words);
    if (arguments.has("help")) return printText(helpText(*command).toStdString());
    command->run(arguments);
}

ExitCode exitCodeOf(const std::vector<Command>& commands, const QStringList& words) {
    try {
        const InputGuard inputs;
        dispatch(commands, words);
        flushOutput();
        return Answered;
    } catch (const Error& error) {
        printError(translated(error.message()));
        if (dynamic_cast<const Cancelled*>(&error)) return Interrupted;
        return dynamic_cast<const BudgetExceeded*>(&error) ? OverBudget : BadInput;
    } catch (const std::bad_alloc&) {
        printError("The memory ran out.");
        return OverBudget;
    } catch (const std::exception& error) {
        printError(error.what());
        return Failed;
    }
}

}  // namespace

int runCommandLine(int argc, char** argv, void (*runReport)(const Arguments&)) {
    QStringList words;
    for (int i = 1; i < argc; ++i) words << QString::fromUtf8(argv[i]);
    // Options are typed with decimal points, so answers are printed with them too.
    QLocale::setDefault(QLocale::c());
    // A file-size limit should be a failed write with a message, not a signal.
    std::signal(SIGXFSZ, SIG_IGN);
    return exitCodeOf(allCommands(reportCommand(runReport)), words);
}

}  // namespace flowrel
