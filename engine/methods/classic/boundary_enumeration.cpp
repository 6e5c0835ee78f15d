// Every state vector in turn: units are packed onto paths, or the vector is held against the given ones.
#include <algorithm>
#include <optional>

#include "engine/boundary/commodities.h"
#include "engine/methods/classic/classic.h"
#include "engine/methods/classic/level_by_level.h"
#include "engine/model/sum.h"

namespace flowrel {
namespace {

bool worksAt(const GivenBoundary& boundary, const std::vector<Level>& levels) {
    const bool isLower = boundary.side == Side::Lower;
    return isLower == std::ranges::any_of(boundary.vectors, [&](const std::vector<Level>& vector) {
               const std::vector<Level>& low = isLower ? vector : levels;
               const std::vector<Level>& high = isLower ? levels : vector;
               return std::equal(low.begin(), low.end(), high.begin(), std::less_equal<>());
           });
}

/// Counts up like an odometer; false once it has gone round.
bool advanceStates(StateVector& states, const StateVector& highest) {
    for (std::size_t c = 0; c < states.size(); ++c) {
        if (++states[c] <= highest[c]) return true;
        states[c] = 0;
    }
    return false;
}

Outcome enumerateBoundary(const Problem& problem, Level /*demand*/, Run& run) {
    const StateVector highest = highestStates(problem);
    double vectorCount = 1;
    for (const StateIndex state : highest) vectorCount *= state + 1;
    std::optional<Packer> packer;
    if (!problem.boundary) packer.emplace(problem, run);

    Sum works;
    Sum fails;
    std::uint64_t visited = 0;
    StateVector states(highest.size());
    do {
        Probability probability = 1;
        for (std::size_t c = 0; c < states.size(); ++c)
            probability *= problem.components[c].probabilities[states[c]];
        const std::vector<Level> levels = levelsAt(problem, states);
        ((packer ? packer->fits(levels) : worksAt(*problem.boundary, levels)) ? works : fails) += probability;
        run.poll();
        if (++visited % 4096 == 0) run.report(static_cast<double>(visited) / vectorCount);
    } while (advanceStates(states, highest));
    return {Figures::exact(std::min(works.value(), 1.0), std::min(fails.value(), 1.0)), visited};
}

}  // namespace

Answer solveBoundaryByEnumeration(const Question& question, Run& run) {
    return answerLevelByLevel(question, run, Method::Enumeration, Text::tr("state vectors"),
                              enumerateBoundary);
}

}  // namespace flowrel
