#include "engine/model/rounding.h"

#include <cmath>

#include <algorithm>
#include <numeric>
#include <vector>
#include "engine/model/tiers.h"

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
    for (Traffic& entry : network.traffic) onDemand(entry.demand);
    for (Commodity& commodity : network.commodities) onDemand(commodity.weight);
}

Network rounded(Network network, Capacity step, Rounding capacities, Rounding demands) {
    const auto rounder = [step](Rounding way) {
        return [=](Capacity& amount) { amount = multipleOf(step, amount, way == Rounding::Up); };
    };
    forEachAmount(network, rounder(capacities), rounder(demands));
    return network;
}

Capacity finestStep(Network network) {
    std::vector<Capacity> amounts;
    const auto add = [&](const Capacity& amount) { amounts.push_back(amount); };
    forEachAmount(network, add, add);
    const auto isTooFine = [&](int power) {
        // Leaves room for many unlimited capacities, each of which counts as the sum of all others.
        constexpr double mostLevels = 1e14;
        std::vector<Capacity> both;
        for (const Capacity amount : amounts) {
            for (const bool roundUp : {false, true})
                both.push_back(multipleOf({fromDecimal("1", power)}, amount, roundUp));
        }
        const std::shared_ptr<const Tiers> tiers = Tiers::of(both, 1);
        double total = 0;
        for (std::size_t i = 0; tiers && i < both.size(); ++i)
            total += static_cast<double>(tiers->level(both[i], false));
        return !tiers || total > mostLevels;
    };
    // Upwards from the smallest amount's last digit, since a limit of 1e20 should not decide it.
    std::erase(amounts, Capacity());
    const int lowest = std::max(-300, static_cast<int>(std::log10(std::ranges::min(amounts).value)) - 17);
    std::vector<int> powers(
        std::max(0, static_cast<int>(std::log10(std::ranges::max(amounts).value)) - lowest));
    std::iota(powers.begin(), powers.end(), lowest);
    return {fromDecimal(
        "1", lowest + static_cast<int>(std::ranges::partition_point(powers, isTooFine) - powers.begin()))};
}

}  // namespace flowrel
