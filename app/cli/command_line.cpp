#include "app/cli/command_line.h"

#include <unistd.h>
#include <algorithm>
#include <filesystem>
#include <system_error>

#include "app/cli/commands.h"
#include "app/cli/host.h"
#include "app/cli/output.h"
#include "app/cli/study_command.h"
#include "app/common/text.h"
#include "app/formats/io/file_io.h"

namespace flowrel {

std::vector<Command> allCommands(void (*runReport)(const Arguments&)) {
    std::vector<Command> commands{solveCommand(), curveCommand(), listCommand()};
    for (const studies::StudySpec& study : studies::all()) {
        if (!study.title.terminal.empty()) commands.push_back(studyCommand(study));
    }
    commands.insert(commands.end(), {infoCommand(), convertCommand(), reportCommand(runReport)});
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
    const InputGuard inputs;
    command->run(arguments);
}

Ending endingOf(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const Cancelled& error) {
        return {Ending::Interrupted, translated(error.message())};
    } catch (const BudgetExceeded& error) {
        return {Ending::OverBudget, translated(error.message())};
    } catch (const Error& error) {
        return {Ending::BadInput, translated(error.message())};
    } catch (const std::bad_alloc&) {
        return {Ending::OverBudget, "The memory ran out."};
    } catch (const std::exception& error) {
        return {Ending::Failed, error.what()};
    }
}

QStringList wordsOfProgram(int argc, char** argv) {
    QStringList words;
    for (int i = 1; i < argc; ++i) words << QString::fromUtf8(argv[i]);
    return words;
}

void becomeReportProgram(char** argv) {
    std::string program = std::filesystem::read_symlink("/proc/self/exe").replace_filename("flowrel-report");
    argv[0] = program.data();
    execv(program.c_str(), argv);
    throw std::system_error(errno, std::generic_category(), "Reports need the program " + program);
}

int runCommandLine(int argc, char** argv, void (*runReport)(const Arguments&)) {
    Terminal terminal;
    const Ending ending = endingOf([&] {
        dispatch(allCommands(runReport), wordsOfProgram(argc, argv));
        terminal.flush();
    });
    if (ending.code != Ending::Answered) printError(ending.error);
    return ending.code;
}

}  // namespace flowrel
