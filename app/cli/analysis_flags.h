// The options that say how an analysis is run.
#pragma once

#include "app/cli/command.h"
#include "flowrel/analysis.h"

namespace flowrel {

/// --method and the budgets.
FlagGroup analysisFlags();
/// The budgets alone, with --step.
FlagGroup budgetFlags();

/// From the flags. Progress shows on a terminal, and from now on Ctrl-C stops the analysis.
Options analysisOptions(const Arguments& arguments);

}  // namespace flowrel
