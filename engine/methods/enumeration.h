// Every state vector, judged by the rule. The time is the product of the components' numbers of states.
#pragma once

#include "engine/methods/solver.h"

namespace flowrel::methods {

Answer solveByEnumeration(const Question& question, Run& run);

}  // namespace flowrel::methods
