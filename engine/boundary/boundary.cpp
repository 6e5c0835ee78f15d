#include "engine/boundary/boundary.h"

#include <algorithm>
#include <set>

#include "engine/boundary/commodities.h"
#include "engine/boundary/lower_vectors.h"
#include "engine/boundary/upper_vectors.h"
#include "engine/boundary/vector_text.h"

namespace flowrel {
namespace {

Message verdictText(Verdict verdict) {
    if (verdict == Verdict::Duplicate) return Text::tr("yes, counted under another cut");
    return verdict == Verdict::Boundary ? Text::tr("yes") : Text::tr("no");
}

StepTable lowerCandidateTable(const Run& run) {
    return {run, Text::tr("Candidates for d-MPs"), {Text::tr("Candidate"), Text::tr("Minimal?")}};
}

void addLowerCandidate(StepTable& table, const Problem& problem, const StateVector& states, bool isMinimal) {
    if (!table.wantsRow()) return;
    table.add(
        {vectorText(problem, states), verdictText(isMinimal ? Verdict::Boundary : Verdict::NotBoundary)});
}

std::vector<StateVector> commodityVectors(const Problem& problem, Run& run) {
    std::set<StateVector> seen;
    std::vector<StateVector> candidates;
    Packer(problem, run).forEachCandidate([&](const StateVector& states) {
        if (seen.insert(states).second) store(candidates, states, run);
    });
    keepMinimal(candidates, run);
    StepTable table = lowerCandidateTable(run);
    for (const StateVector& states : seen) {
        addLowerCandidate(table, problem, states, std::ranges::binary_search(candidates, states));
    }
    return candidates;
}

/// As states, and mirrored if they are an upper boundary. A vector that no state can reach is left out.
std::vector<StateVector> givenMinimalVectors(const Problem& problem, const StateVector& highest, Run& run) {
    const bool isLower = problem.boundary->side == Side::Lower;
    std::vector<StateVector> vectors;
    for (const std::vector<Level>& levels : problem.boundary->vectors) {
        StateVector states(levels.size());
        for (std::size_t c = 0; c < levels.size(); ++c) {
            const Component& component = problem.components[c];
            states[c] = isLower ? stateCarrying(component, levels[c])
                                : highest[c] + 1 - stateCarrying(component, levels[c] + 1);
        }
        if (isAtMost(states, highest)) store(vectors, states, run);
    }
    keepMinimal(vectors, run);
    return vectors;
}

std::vector<StateVector> storedVectors(const Problem& problem, Side side, Run& run) {
    const StateVector highest = highestStates(problem);
    std::vector<StateVector> vectors =
        problem.boundary ? givenMinimalVectors(problem, highest, run) : commodityVectors(problem, run);
    if (side != naturalSide(problem)) vectors = maximalOutside(vectors, highest, run);
    if (naturalSide(problem) == Side::Upper) {
        for (StateVector& states : vectors) states = mirrored(std::move(states), highest);
    }
    return vectors;
}

}  // namespace

Side naturalSide(const Problem& problem) {
    return problem.boundary ? problem.boundary->side : Side::Lower;
}

void forEachUpperVector(const Problem& problem, Level demand, Run& run,
                        const std::function<void(const Cut&, const StateVector&)>& visit) {
    if (demand <= 0) return;
    StepTable table(run, Text::tr("Candidates for d-MCs, at d = %1", problem.capacity(demand - 1)),
                    {Text::tr("Minimal cut"), Text::tr("Candidate"), Text::tr("Maximal?")});
    forEachUpperCandidate(problem, demand - 1, run,
                          [&](const Cut& cut, const StateVector& states, Verdict verdict) {
                              if (table.wantsRow()) {
                                  table.add({componentsText(problem, cut.components),
                                             vectorText(problem, states), verdictText(verdict)});
                              }
                              if (verdict == Verdict::Boundary) visit(cut, states);
                          });
}

void forEachBoundaryVector(const Problem& problem, Side side, Level demand, Run& run,
                           const VectorVisitor& visit) {
    if (!problem.isPlainFlow()) {
        std::ranges::for_each(storedVectors(problem, side, run), visit);
    } else if (side == Side::Upper) {
        forEachUpperVector(problem, demand, run,
                           [&](const Cut&, const StateVector& states) { visit(states); });
    } else {
        StepTable table = lowerCandidateTable(run);
        forEachLowerCandidate(problem, demand, run, [&](const StateVector& states, bool isMinimal) {
            addLowerCandidate(table, problem, states, isMinimal);
            if (isMinimal) visit(states);
        });
    }
}

std::vector<StateVector> boundaryVectors(const Problem& problem, Side side, Level demand, Run& run) {
    std::vector<StateVector> vectors;
    forEachBoundaryVector(problem, side, demand, run,
                          [&](const StateVector& states) { store(vectors, states, run); });
    std::ranges::sort(vectors, std::greater<>());
    return vectors;
}

}  // namespace flowrel
