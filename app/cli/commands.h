#pragma once

#include <vector>

#include "app/cli/command.h"

namespace flowrel {

Command solveCommand();
Command curveCommand();
Command listCommand();

Command infoCommand();
Command convertCommand();
Command reportCommand(void (*run)(const Arguments&));

}  // namespace flowrel
