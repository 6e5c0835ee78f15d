// Every state vector and its maximum flow. The time is the product of the components' numbers of states.
#pragma once

#include "engine/methods/solver.h"

namespace flowrel {

Answer solveByEnumeration(const Question& question, Run& run);

}  // namespace flowrel
