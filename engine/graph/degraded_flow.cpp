#include "engine/graph/degraded_flow.h"

#include <algorithm>
#include <array>

#include "engine/model/state_sampler.h"

namespace flowrel::graph {

DegradedFlow::DegradedFlow(const Problem& problem, Level top)
    : problem_(problem), flow_(problem), top_(flow_.augment(top)) {
    flow_.save(undamaged_);
    // Flow that most states cannot carry would be repaired only to be withdrawn, so the median is kept.
    const StateSampler states(problem);
    Random random(0, 0);
    std::vector<Degraded> degraded;
    std::array<Level, 9> flows{};
    for (Level& flow : flows) {
        states.draw(random, degraded);
        flow = evaluate(degraded);
    }
    std::ranges::sort(flows);
    flow_.solve(problem.highestLevels(), flows[flows.size() / 2]);
    flow_.save(undamaged_);
}

Level DegradedFlow::evaluate(std::span<const Degraded> degraded) {
    flow_.restore(undamaged_);
    changes_.resize(degraded.size());
    for (std::size_t i = 0; i < degraded.size(); ++i)
        changes_[i] = {degraded[i].component,
                       problem_.components[degraded[i].component].levels[degraded[i].state]};
    flow_.lowerLevels(changes_);
    return flow_.augment(top_);
}

}  // namespace flowrel::graph
