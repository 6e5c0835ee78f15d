#pragma once

#include <vector>

#include "app/cli/command.h"

namespace flowrel {

Command solveCommand();
Command curveCommand();
Command listCommand();
Command compareCommand();
Command infoCommand();
Command convertCommand();
Command reportCommand(void (*run)(const Arguments&));

/// The commands that answer a planner's questions.
std::vector<Command> planningCommands();

}  // namespace flowrel
