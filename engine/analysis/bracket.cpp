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

/// Two exact figures that differ by no more than their own rounding leave no room for another between them.
bool coincide(Probability a, Probability b) {
    return std::abs(a - b) <= 1e-13 * std::max(a, b);
}

bool coincide(const Solution& worse, const Solution& better) {
    return worse.kind == Kind::Exact && better.kind == Kind::Exact &&
           coincide(worse.figures.reliability, better.figures.reliability) &&
           coincide(worse.figures.unreliability, better.figures.unreliability);
}

Provenance provenanceOfBoth(const Provenance& worse, const Provenance& better, bool isExact = false) {
    Provenance both{.seconds = better.seconds};
    merge(both, worse);
    merge(both, better);
    if (isExact) return both;
    if (both.kind == Kind::Exact) both.method = Method::Bounds;
    both.kind = std::max(both.kind, Kind::Bounds);
    return both;
}

}  // namespace

Solution between(const Solution& worse, const Solution& better, const Network& /*network*/) {
    const bool isExact = coincide(worse, better);
    return {provenanceOfBoth(worse, better, isExact),
            isExact ? worse.figures : enclosing(worse.figures, better.figures)};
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
    StateRisks both;
    bool isExact = coincide(worse, better);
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
            isExact = isExact && coincide(low.value, high.value);
            risks.push_back(
                {state.capacity,
                 state.probability,
                 {(low.value + high.value) / 2, std::min(low.low, high.low), std::max(low.high, high.high)}});
        }
    }
    static_cast<Solution&>(both) = {provenanceOfBoth(worse, better, isExact),
                                    isExact ? worse.figures : enclosing(worse.figures, better.figures)};
    const Amount overall = Amount::unreliabilityOf(both.figures);
    for (std::vector<StateRisk>& risks : both.components) {
        for (StateRisk& risk : risks)
            risk.unreliability = isExact ? Amount::exact(risk.unreliability.value) : risk.unreliability;
        const Amount& worst = risks.front().unreliability;
        const Amount& best = risks.back().unreliability;
        both.effects.push_back(
            isExact ? worse.effects[both.effects.size()]
                    : Effects{excess(overall, best), excess(worst, overall), excess(worst, best)});
    }
    return both;
}

}  // namespace flowrel::analysis
