// The solvers for any rule, by a census of its states under the run's method. They take shared risks whole.
#pragma once

#include "engine/methods/solver.h"

namespace flowrel::methods {

Answer solveByCensus(const Question& question, Run& run);
/// With the unreliability given each state of each component. The effects are negative where an outage helps.
Answer risksByCensus(const Question& question, Run& run);

}  // namespace flowrel::methods
