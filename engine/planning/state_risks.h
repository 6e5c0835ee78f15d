// The unreliability of one case given each state of each component.
#pragma once

#include <vector>

#include "engine/methods/solver.h"
#include "engine/planning/amount.h"

namespace flowrel {

struct StateRisks : Provenance {
    Figures overall;
    std::vector<std::vector<Amount>> given;  ///< By component, then by state.
};

/// Takes the run's method. States of probability 0 get their figures too.
StateRisks stateRisks(const Problem& problem, Run& run);

}  // namespace flowrel
