#include "engine/model/rounding.h"

#include <cmath>

#include "engine/model/scale.h"

namespace flowrel {

void forEachAmount(Network& network, const std::function<void(Capacity&)>& onCapacity,
                   const std::function<void(Capacity&)>& onDemand) {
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
    if (network.system) visit(network.system->components);
    for (Sink& sink : network.sinks) {
        if (sink.demand) onDemand(*sink.demand);
    }
    for (Scenario& scenario : network.scenarios) {
        for (auto& entry : scenario.demands) onDemand(entry.second);
    }
    for (Commodity& commodity : network.commodities) onDemand(commodity.weight);
}

Network rounded(Network network, Capacity step, Rounding capacities, Rounding demands) {
    const Scale scale(std::span(&step, 1));
    const auto rounder = [&](Rounding way) {
        return [&scale, way](Capacity& amount) {
            amount = scale.capacity(way == Rounding::Up ? scale.ceil(amount) : scale.floor(amount));
        };
    };
    forEachAmount(network, rounder(capacities), rounder(demands));
    return network;
}

Capacity finestStep(Network network) {
    constexpr int digitsKept = 13;
    double total = 0;
    const auto add = [&](const Capacity& amount) { total += amount.value; };
    forEachAmount(network, add, add);
    return {withoutBinaryNoise(std::pow(10.0, std::ceil(std::log10(total)) - digitsKept))};
}

}  // namespace flowrel
