// Provan and Ball (1984), and Zhang, Huang, Bai and Tao's multistate extension. The unreliability is a sum
// over the minimal cuts, in order of the size of their source sides: the probability that each is the first
// to block the demand.
#include <algorithm>

#include "engine/boundary/boundary.h"
#include "engine/boundary/vector_text.h"
#include "engine/graph/supergraph.h"
#include "engine/methods/classic/classic.h"
#include "engine/methods/classic/level_by_level.h"
#include "engine/methods/classic/rsdp.h"
#include "engine/model/assertion.h"
#include "engine/model/sum.h"

namespace flowrel::methods::classic {
namespace {

struct RankedCut {
    boundary::Cut cut;
    std::ptrdiff_t sideSize = 0;
    std::size_t firstVector = 0;  ///< Its d-MCs are those from here to `endVector`.
    std::size_t endVector = 0;
};

void addCut(std::vector<RankedCut>& cuts, const boundary::Cut& cut, std::size_t firstVector, const Run& run) {
    constexpr std::size_t overhead = 200;
    run.requireMemory((cuts.size() + 1) *
                      (cut.side.size() + sizeof(ComponentIndex) * cut.components.size() + overhead));
    cuts.push_back({cut, std::ranges::count(cut.side, true), firstVector, firstVector});
}

/// Sums the terms. `blocking` gives, for a cut's place in the order, Pr(it blocks) and Pr(it does so first).
template <typename Blocking>
Outcome sumOverCuts(const Problem& problem, std::vector<RankedCut>& cuts, const Run& run,
                    const Blocking& blocking) {
    std::ranges::stable_sort(cuts, {}, &RankedCut::sideSize);
    boundary::StepTable table(run, Text::tr("Terms of the unreliability"),
                              {Text::tr("Minimal cut"), Text::tr("It blocks"),
                               Text::tr("An earlier cut does too"), Text::tr("Term")});
    Sum fails;
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        run.checkpoint();
        run.report(0.5 + 0.5 * static_cast<double>(i) / static_cast<double>(cuts.size()));
        const auto [blocks, first] = blocking(i);
        fails += first;
        if (table.wantsRow())
            table.add(
                {boundary::componentsText(problem, cuts[i].cut.components), blocks, blocks - first, first});
    }
    table.add({Text::tr("Sum"), "", "", fails.value()});
    return Outcome::ofUnion(fails.value(), Side::Upper, cuts.size());
}

/// Whether each component either carries nothing or could carry the whole demand.
bool isBinaryAt(const Problem& problem, Level demand) {
    return std::ranges::all_of(problem.components, [&](const Component& component) {
        return std::ranges::all_of(component.levels,
                                   [&](Level level) { return level == 0 || level >= demand; });
    });
}

/// The original recursion, quadratic in the number of cuts. Here nested sides are enough.
Outcome binaryProvanBall(const Problem& problem, Run& run) {
    std::vector<RankedCut> cuts;
    Run half = run.part(0, 0.5);
    forEachMinimalCut(boundary::LinkGraph(graph::withoutTwins(problem)), half,
                      [&](const boundary::Cut& cut) { addCut(cuts, cut, 0, run); });
    std::vector<Probability> down;
    for (const Component& component : problem.components) {
        down.push_back(component.levels.front() == 0 ? component.probabilities.front() : 0);
    }
    const auto allDown = [&](const boundary::Cut& cut) {
        Probability product = 1;
        for (const ComponentIndex c : cut.components) product *= down[c];
        return product;
    };
    // By cut: that the source reaches all its exit nodes. Kept in this form, the recursion needs no division.
    std::vector<Probability> exitsReached;
    return sumOverCuts(problem, cuts, run, [&](std::size_t i) {
        const boundary::Cut& cut = cuts[i].cut;
        const Probability blocks = allDown(cut);
        const std::vector<Probability> usual = down;
        for (const ComponentIndex c : cut.components) down[c] = 1;
        Sum stoppedSooner;
        for (std::size_t j = 0; cuts[j].sideSize < cuts[i].sideSize; ++j) {
            const graph::VertexSet& side = cuts[j].cut.side;
            if (std::equal(side.begin(), side.end(), cut.side.begin(), std::less_equal<>())) {
                stoppedSooner += exitsReached[j] * allDown(cuts[j].cut);
            }
        }
        down = usual;
        exitsReached.push_back(std::max(0.0, 1 - stoppedSooner.value()));
        return std::pair(blocks, blocks * exitsReached.back());
    });
}

/// Zhang's Theorem 4, against all earlier cuts: the nested ones alone, as printed, give a wrong result. The
/// earlier cuts' terms are disjoint, so their overlaps with this cut add up to one union, which RSDP takes.
Outcome multistateProvanBall(const Problem& problem, Level demand, Run& run) {
    std::vector<RankedCut> cuts;
    std::vector<StateVector> vectors;
    Run half = run.part(0, 0.5);
    boundary::forEachUpperVector(problem, demand, half,
                                 [&](const boundary::Cut& cut, const StateVector& states) {
                                     if (cuts.empty() || cuts.back().cut.side != cut.side)
                                         addCut(cuts, cut, vectors.size(), run);
                                     boundary::store(vectors, states, run);
                                     ++cuts.back().endVector;
                                 });
    const ThresholdCode code(VectorUnion(problem, Side::Upper, std::move(vectors)), run);
    Rsdp rsdp(code, run);
    std::vector<CodeWord> earlier;
    return sumOverCuts(problem, cuts, run, [&](std::size_t i) {
        const std::vector<CodeWord> own(code.vector(cuts[i].firstVector), code.vector(cuts[i].endVector));
        const Probability blocks = rsdp.unionOf(own);
        const Probability shared = rsdp.intersectionOf(earlier, own);
        earlier.insert(earlier.end(), own.begin(), own.end());
        return std::pair(blocks, blocks - shared);
    });
}

Outcome provanBallAt(const Problem& problem, Level demand, Run& run) {
    return isBinaryAt(problem, demand) ? binaryProvanBall(problem, run)
                                       : multistateProvanBall(problem, demand, run);
}

}  // namespace

Answer solveByProvanBall(const Question& question, Run& run) {
    FLOWREL_ASSERT(question.problem.can(Ability::MaxFlow));
    return answerLevelByLevel(question, run, Method::ProvanBall, Text::tr("cuts"), provanBallAt);
}

}  // namespace flowrel::methods::classic
