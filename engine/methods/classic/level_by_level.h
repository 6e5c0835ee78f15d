// The published methods answer one demand at a time. This makes a Solver of such a method.
#pragma once

#include <cstdint>
#include <functional>

#include "engine/boundary/state_vector.h"
#include "engine/methods/solver.h"

namespace flowrel::methods::classic {

struct Outcome {
    Figures figures;
    std::uint64_t size = 0;
    bool isRemainder = false;  ///< The unreliability could only be taken as 1 - R.

    /// From the probability of the union of a boundary's events, which is all that some methods give.
    static Outcome ofUnion(Probability inside, Side side, std::uint64_t size);
};

using LevelMethod = std::function<Outcome(const Problem& problem, Level demand, Run& run)>;

/// Asks only at the levels that a sum of capacities can reach.
Answer answerLevelByLevel(const Question& question, Run& run, Method method, const Message& sizeUnit,
                          const LevelMethod& solveAt);

}  // namespace flowrel::methods::classic
