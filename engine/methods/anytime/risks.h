// Solvers for one level of a maximum flow that also give the unreliability given each state of each
// component, states of probability 0 included.
#pragma once

#include <optional>

#include "engine/methods/solver.h"

namespace flowrel::methods::anytime {

/// One pass forwards and one backwards.
Answer risksBySweep(const Question& question, Run& run);
Answer risksByBounds(const Question& question, Run& run);
/// From one run of samples. In each that fails, it finds the components that could have saved it alone:
/// that measures a difference between two states directly, with far less noise than two estimates have.
Answer risksBySampling(const Question& question, Run& run);
Answer risksAutomatically(const Question& question, Run& run);

/// Where no state can change the answer.
std::optional<Answer> foregoneRisks(const Question& question, Method method);

}  // namespace flowrel::methods::anytime
