#include "tests/planning/planning_networks.h"

#include <random>

#include "engine/model/components.h"

namespace flowrel::test {

Network plannedNetwork(std::uint64_t seed, const RandomShape& shape) {
    Network network = randomNetwork(seed, shape);
    std::mt19937_64 random(seed);
    const std::vector<NamedComponent> components = componentsOf(network);
    for (std::uint64_t group = 0; seed % 2 == 1 && group <= seed % 4 / 2; ++group) {
        RiskGroup risk{"storm" + std::to_string(group), static_cast<double>(1 + random() % 7) / 10};
        for (const NamedComponent& component : components) {
            if (random() % 3 == 0) risk.members.push_back(component.ref);
        }
        network.riskGroups.push_back(risk);
    }
    if (seed % 3 == 0) {
        const Sink& sink = network.sinks.back();
        network.scenarios = {{"usual", 0.7}, {"peak", 0.3, {{sink.node, {sink.demand->value * 2}}}}};
    }
    return network;
}

Network withCandidates(Network network, std::uint64_t seed, int count) {
    std::mt19937_64 random(seed);
    const auto any = [&](const auto& items) { return items[random() % items.size()]; };
    for (int i = 0; i < count; ++i) {
        network.upgrades.push_back({.cost = static_cast<double>(random() % 6),
                                    .action = static_cast<Upgrade::Action>(random() % 3),
                                    .target = {ComponentKind::Arc, any(network.arcs).id.value},
                                    .states = any(network.arcs).states,
                                    .from = any(network.nodes).id,
                                    .to = any(network.nodes).id,
                                    .undirected = random() % 2 == 0});
    }
    return network;
}

std::vector<Network> oneArcNetworks() {
    std::vector<Network> networks;
    for (const Distribution& states : {Distribution{{{0}, 0.1}, {{2}, 0.9}},
                                       Distribution{{{0}, 0.1}, {{1}, 0.9}}, Distribution{{{2}, 1}}}) {
        networks.push_back(grid(1, 2, states));
    }
    return networks;
}

}  // namespace flowrel::test
