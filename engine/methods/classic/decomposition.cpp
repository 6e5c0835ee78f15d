#include <cstdlib>

#include "engine/boundary/bounded_flow.h"
#include "engine/graph/supergraph.h"
#include "engine/methods/classic/boxes.h"
#include "engine/methods/classic/classic.h"
#include "engine/model/assertion.h"

namespace flowrel::methods::classic {
namespace {

/// The flow always fits the top of the box. What lies below it in one component is a box of its own, for
/// which the flow is repaired; what remains at the end works throughout.
class FlowSplitter {
public:
    FlowSplitter(const Problem& problem, const StateSpace& space, Level demand, BoxTally& tally, Run& run)
        : problem_(graph::withoutTwins(problem)),
          space_(space),
          flow_(problem_, demand),
          tally_(tally),
          run_(run),
          box_(space),
          floors_(problem.lowestLevels()) {}

    void run() {
        if (flow_.exists()) {
            split(1, 0);
        } else {
            tally_.add(box_, 1, false);
        }
    }

private:
    void split(Probability probability, std::size_t depth) {
        run_.poll();
        boundary::requireShallow(depth);
        const std::size_t raisedBefore = raised_.size();
        const std::size_t mark = flow_.mark();
        const auto count = static_cast<ComponentIndex>(floors_.size());
        for (ComponentIndex c = 0; c < count; ++c) {
            const Level load = std::abs(flow_.on(c));
            if (load <= floors_[c]) continue;
            const std::vector<Level>& levels = problem_.components[c].levels;
            const StateIndex low = box_.low[c];
            const StateIndex high = box_.high[c];
            StateIndex needed = low + 1;
            while (levels[needed] < load) ++needed;
            const Probability below = space_.mass(c, low, needed - 1);
            const Probability above = space_.mass(c, needed, high);
            const Probability others = probability / (below + above);

            box_.high[c] = needed - 1;
            if (flow_.limit(c, levels[needed - 1])) {
                split(others * below, depth + 1);
            } else {
                tally_.add(box_, others * below, false);
            }
            flow_.undo(mark);
            box_.high[c] = high;
            raised_.emplace_back(c, low);
            setLow(c, needed);
            probability = others * above;
        }
        tally_.add(box_, probability, true);
        for (; raised_.size() > raisedBefore; raised_.pop_back())
            setLow(raised_.back().first, raised_.back().second);
    }

    void setLow(ComponentIndex c, StateIndex state) {
        box_.low[c] = state;
        floors_[c] = problem_.components[c].levels[state];
    }

    Problem problem_;
    const StateSpace& space_;
    boundary::BoundedFlow flow_;
    BoxTally& tally_;
    Run& run_;
    Box box_;
    std::vector<Level> floors_;  ///< The levels of the box's lowest vector.
    std::vector<std::pair<ComponentIndex, StateIndex>> raised_;
};

Outcome decompositionAt(const Problem& problem, Level demand, Run& run) {
    const StateSpace space(problem, Side::Lower);
    BoxTally tally(space, run);
    splitByFlows(problem, space, demand, tally, run);
    return tally.finish();
}

}  // namespace

void splitByFlows(const Problem& problem, const StateSpace& space, Level demand, BoxTally& tally, Run& run) {
    FlowSplitter(problem, space, demand, tally, run).run();
}

Answer solveByDecomposition(const Question& question, Run& run) {
    FLOWREL_ASSERT(question.problem.can(Ability::MaxFlow));
    return answerLevelByLevel(question, run, Method::Decomposition, Text::tr("boxes"), decompositionAt);
}

}  // namespace flowrel::methods::classic
