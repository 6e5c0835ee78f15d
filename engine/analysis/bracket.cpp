#include "engine/analysis/bracket.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "engine/analysis/within_run.h"
#include "engine/model/scale.h"

namespace flowrel {
namespace {

enum class Rounding { Down, Up };

using AmountVisitor = std::function<void(Capacity&)>;

void forEachAmount(Network& network, const AmountVisitor& onCapacity, const AmountVisitor& onDemand) {
    const auto visit = [&](auto& components) {
        for (auto& component : components) {
            for (State& state : component.states) {
                if (!state.capacity.isUnlimited()) onCapacity(state.capacity);
            }
        }
    };
    visit(network.arcs);
    visit(network.nodes);
    visit(network.sources);
    for (Sink& sink : network.sinks) {
        if (sink.demand) onDemand(*sink.demand);
    }
    for (Scenario& scenario : network.scenarios) {
        for (auto& entry : scenario.demands) onDemand(entry.second);
    }
}

Network roundedCopy(Network network, Rounding capacities, Rounding demands) {
    double total = 0;
    const auto add = [&](const Capacity& amount) { total += amount.value; };
    forEachAmount(network, add, add);
    const Scale scale(
        std::array{Capacity{withoutBinaryNoise(std::pow(10.0, std::ceil(std::log10(total)) - 13))}});
    const auto rounder = [&](Rounding way) {
        return [&scale, way](Capacity& amount) {
            amount = scale.capacity(way == Rounding::Up ? scale.ceil(amount) : scale.floor(amount));
        };
    };
    forEachAmount(network, rounder(capacities), rounder(demands));
    return network;
}

Figures enclosing(const Figures& worse, const Figures& better) {
    return {(worse.reliability + better.reliability) / 2, (worse.unreliability + better.unreliability) / 2,
            std::min(worse.unreliabilityLow, better.unreliabilityLow),
            std::max(worse.unreliabilityHigh, better.unreliabilityHigh)};
}

Provenance provenanceOfBoth(const Provenance& worse, const Provenance& better) {
    Provenance both = worse.kind > better.kind ? worse : better;
    both.seconds = better.seconds;
    if (both.kind == Kind::Exact) both.method = Method::Bounds;
    both.kind = std::max(both.kind, Kind::Bounds);
    return both;
}

Run firstHalfOf(const Run& run) {
    return run.part(0, 0.5).within(run.secondsLeft() / 2);
}

}  // namespace

bool canBracket(const Network& network, const Run& run) {
    return isAnytime(run.options().method) && !run.options().step && !network.system &&
           network.commodities.empty();
}

Solution solveBracketed(const Network& network, const Run& run) {
    Run first = firstHalfOf(run);
    const Solution worse = solveCounted(roundedCopy(network, Rounding::Down, Rounding::Up), first);
    Run second = run.part(0.5, 1);
    const Solution better = solveCounted(roundedCopy(network, Rounding::Up, Rounding::Down), second);
    return {provenanceOfBoth(worse, better), enclosing(worse.figures, better.figures)};
}

Curve curveBracketed(const Network& network, const Run& run) {
    // In a curve the demands limit the flow, so they are rounded as the capacities are.
    Run first = firstHalfOf(run);
    const Curve worse = curveCounted(roundedCopy(network, Rounding::Down, Rounding::Down), first);
    Run second = run.part(0.5, 1);
    const Curve better = curveCounted(roundedCopy(network, Rounding::Up, Rounding::Up), second);

    std::set<Capacity> demands;
    for (const Curve* side : {&worse, &better}) {
        for (const CurvePoint& point : side->points) demands.insert(point.demand);
    }
    Curve both{provenanceOfBoth(worse, better), {}, (worse.expectedFlow + better.expectedFlow) / 2};
    for (const Capacity demand : demands)
        both.points.push_back({demand, enclosing(worse.at(demand), better.at(demand))});
    return both;
}

}  // namespace flowrel
