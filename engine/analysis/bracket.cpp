#include "engine/analysis/bracket.h"

#include <algorithm>
#include <set>

#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/model/provenance.h"

namespace flowrel::analysis {
namespace {

Figures enclosing(const Figures& worse, const Figures& better) {
    return {(worse.reliability + better.reliability) / 2, (worse.unreliability + better.unreliability) / 2,
            std::min(worse.unreliabilityLow, better.unreliabilityLow),
            std::max(worse.unreliabilityHigh, better.unreliabilityHigh)};
}

Provenance provenanceOfBoth(const Provenance& worse, const Provenance& better) {
    Provenance both{.seconds = better.seconds};
    merge(both, worse);
    merge(both, better);
    if (both.kind == Kind::Exact) both.method = Method::Bounds;
    both.kind = std::max(both.kind, Kind::Bounds);
    return both;
}

}  // namespace

Solution between(const Solution& worse, const Solution& better, const Network& /*network*/) {
    return {provenanceOfBoth(worse, better), enclosing(worse.figures, better.figures)};
}

Curve between(const Curve& worse, const Curve& better, const Network& /*network*/) {
    std::set<Capacity> demands;
    for (const Curve* side : {&worse, &better}) {
        for (const CurvePoint& point : side->points) demands.insert(point.demand);
    }
    Curve both{provenanceOfBoth(worse, better), {}, (worse.expectedFlow + better.expectedFlow) / 2};
    for (const Capacity demand : demands)
        both.points.push_back({demand, enclosing(worse.at(demand), better.at(demand))});
    return both;
}

StateRisks between(const StateRisks& worse, const StateRisks& better, const Network& network) {
    StateRisks both{{provenanceOfBoth(worse, better), enclosing(worse.figures, better.figures)}};
    for (const NamedComponent& component : componentsOf(network)) {
        const std::size_t c = both.components.size();
        std::vector<StateRisk>& risks = both.components.emplace_back();
        for (const State& state : canonical(*component.states)) {
            // Rounding may have merged states.
            const Amount& high = std::prev(std::ranges::upper_bound(worse.components[c], state.capacity, {},
                                                                    &StateRisk::capacity))
                                     ->unreliability;
            const Amount& low =
                std::ranges::lower_bound(better.components[c], state.capacity, {}, &StateRisk::capacity)
                    ->unreliability;
            risks.push_back(
                {state.capacity,
                 state.probability,
                 {(low.value + high.value) / 2, std::min(low.low, high.low), std::max(low.high, high.high)}});
        }
    }
    return both;
}

}  // namespace flowrel::analysis
