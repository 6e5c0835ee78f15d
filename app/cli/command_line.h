#pragma once

#include "app/cli/command.h"

namespace flowrel {

/// Reports need Qt's GUI libraries, which are slow to load, so all other programs hand them to
/// flowrel-report.
std::vector<Command> allCommands(void (*runReport)(const Arguments&));

/// Runs the command that the first word names, for the current host.
void dispatch(const std::vector<Command>& commands, QStringList words);

struct Ending {
    enum Code { Answered = 0, Failed = 1, BadInput = 2, OverBudget = 3, Interrupted = 130 };

    Code code = Answered;
    QString error;
};
/// Catches what it throws.
Ending endingOf(const std::function<void()>& work);

QStringList wordsOfProgram(int argc, char** argv);
/// Replaces this process by flowrel-report, which lies beside it.
[[noreturn]] void becomeReportProgram(char** argv);

/// The whole of a program in a terminal. Gives its exit code.
int runCommandLine(int argc, char** argv, void (*runReport)(const Arguments&));

}  // namespace flowrel
