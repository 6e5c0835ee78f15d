// The methods that always answer within their budgets.
#pragma once

#include "engine/methods/solver.h"

namespace flowrel::methods::anytime {

/// The sweep along a path or along a tree, whichever is predicted to be faster.
Answer solveExactly(const Question& question, Run& run);
Answer solveByBounds(const Question& question, Run& run);
/// Takes any rule. Only a maximum flow gets reductions and importance sampling.
Answer solveByMonteCarlo(const Question& question, Run& run);

/// The exact sweep for as long as it is forecast to finish; else the tighter of bounds and sampling.
Answer solveAutomatically(const Question& question, Run& run);

}  // namespace flowrel::methods::anytime
