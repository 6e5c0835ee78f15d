#include "engine/boundary/boundary.h"

#include <algorithm>
#include <set>

#include "engine/boundary/lower_vectors.h"
#include "engine/boundary/upper_vectors.h"
#include "engine/boundary/vector_text.h"
#include "engine/model/assertion.h"

namespace flowrel::boundary {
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

/// The boundary of a rule that lists candidates for it.
std::vector<StateVector> listedVectors(const Problem& problem, Side side, Run& run) {
    const BoundarySource& source = problem.rule->boundary.value();
    const StateVector highest = highestStates(problem);
    const auto minimalForm = [&](const StateVector& states) {
        return source.side == Side::Upper ? mirrored(states, highest) : states;
    };
    std::set<StateVector> seen;
    std::vector<StateVector> vectors;
    source.forEachCandidate(problem, run, [&](const StateVector& states) {
        if (source.givenCount || seen.insert(states).second) store(vectors, minimalForm(states), run);
    });
    keepMinimal(vectors, run);
    if (!source.givenCount && source.side == Side::Lower) {
        StepTable table = lowerCandidateTable(run);
        for (const StateVector& states : seen)
            addLowerCandidate(table, problem, states, std::ranges::binary_search(vectors, states));
    }
    if (side != source.side) vectors = maximalOutside(vectors, highest, run);
    for (StateVector& states : vectors) states = minimalForm(states);
    return vectors;
}

}  // namespace

Side naturalSide(const Problem& problem) {
    return problem.rule->boundary ? problem.rule->boundary->side : Side::Lower;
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
    FLOWREL_ASSERT(problem.can(Ability::Vectors) && problem.can(Ability::Monotone));
    if (!problem.can(Ability::MaxFlow)) {
        std::ranges::for_each(listedVectors(problem, side, run), visit);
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

}  // namespace flowrel::boundary
