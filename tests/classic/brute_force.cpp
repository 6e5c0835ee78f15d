#include "tests/classic/brute_force.h"

#include <algorithm>
#include <map>
#include <random>

#include "engine/model/components.h"
#include "tests/support/networks.h"

namespace flowrel::test {
namespace {

class UnitSender {
public:
    UnitSender(const Network& network, CapacityVector capacities)
        : network_(network), room_(std::move(capacities)) {
        const auto components = componentsOf(network);
        for (std::size_t c = 0; c < components.size(); ++c) places_[components[c].ref] = c;
        for (const Commodity& commodity : network.commodities) {
            weights_.insert(weights_.end(), commodity.demand, commodity.weight.value);
        }
    }

    bool send(std::size_t unit) {
        if (unit == weights_.size()) return true;
        const ComponentRef source{ComponentKind::Source, sourceNames(network_).front()};
        return through(source, unit, [&] { return arrive(network_.sources.front().node, {}, unit); });
    }

private:
    bool through(const ComponentRef& component, std::size_t unit, const std::function<bool()>& goOn) {
        if (!places_.contains(component)) return goOn();
        double& room = room_[places_[component]].value;
        if (room < weights_[unit]) return false;
        room -= weights_[unit];
        const bool fits = goOn();
        room += weights_[unit];
        return fits;
    }

    bool arrive(const NodeId& node, std::set<NodeId> visited, std::size_t unit) {
        if (!visited.insert(node).second) return false;
        return through({ComponentKind::Node, node.value}, unit, [&] {
            if (node == network_.sinks.front().node) return send(unit + 1);
            if (visited.size() > 1 && !std::ranges::find(network_.nodes, node, &Node::id)->transit)
                return false;
            return std::ranges::any_of(network_.arcs, [&](const Arc& arc) {
                if (arc.from != node && !(arc.undirected && arc.to == node)) return false;
                return through({ComponentKind::Arc, arc.id.value}, unit,
                               [&] { return arrive(arc.from == node ? arc.to : arc.from, visited, unit); });
            });
        });
    }

    const Network& network_;
    CapacityVector room_;
    std::map<ComponentRef, std::size_t> places_;
    std::vector<double> weights_;
};

Distribution someStates(std::mt19937_64& random) {
    Distribution states;
    double capacity = random() % 5 == 0 ? 1 : 0;
    const auto count = 1 + random() % 3;
    for (std::size_t i = 0; i < count; ++i, capacity += static_cast<double>(1 + random() % 3)) {
        states.push_back(
            {{capacity}, 2.0 * static_cast<double>(i + 1) / static_cast<double>(count * (count + 1))});
    }
    return states;
}

bool liesBelow(const CapacityVector& a, const CapacityVector& b) {
    return std::equal(a.begin(), a.end(), b.begin(), std::less_equal<>());
}

}  // namespace

Figures figuresWhere(const Network& network, const Works& works) {
    Probability sums[2] = {0, 0};
    forEachStateVector(
        network, [&](const CapacityVector& vector, Probability p) { sums[works(vector) ? 0 : 1] += p; });
    return Figures::exact(sums[0], sums[1]);
}

std::set<CapacityVector> extremeVectors(const Network& network, const Works& works, bool minimal) {
    std::set<CapacityVector> side;
    std::map<std::size_t, std::set<Capacity>> capacities;
    forEachStateVector(network, [&](const CapacityVector& vector, Probability) {
        if (works(vector) == minimal) side.insert(vector);
        for (std::size_t c = 0; c < vector.size(); ++c) capacities[c].insert(vector[c]);
    });
    // The systems are monotone, so it is enough to change one component at a time.
    const auto isOutdone = [&](CapacityVector vector) {
        for (std::size_t c = 0; c < vector.size(); ++c) {
            const Capacity own = vector[c];
            for (const Capacity other : capacities[c]) {
                vector[c] = other;
                if ((minimal ? other < own : other > own) && side.contains(vector)) return true;
            }
            vector[c] = own;
        }
        return false;
    };
    std::set<CapacityVector> extreme = side;
    std::erase_if(extreme, isOutdone);
    return extreme;
}

bool unitsFit(const Network& network, const CapacityVector& capacities) {
    return UnitSender(network, capacities).send(0);
}

Network randomCommodityNetwork(std::uint64_t seed) {
    std::mt19937_64 random(seed);
    Network network;
    const auto nodeCount = 2 + random() % 3;
    for (std::size_t n = 0; n < nodeCount; ++n) {
        network.nodes.push_back({{"n" + std::to_string(n)}});
        if (random() % 8 == 0) network.nodes.back().states = {{{1}, 0.25}, {{6}, 0.75}};
        network.nodes.back().transit = random() % 10 != 0;
    }
    for (auto a = 2 + random() % 5; a > 0; --a) {
        const auto from = random() % nodeCount;
        const auto to = (from + 1 + random() % (nodeCount - 1)) % nodeCount;
        network.arcs.push_back({{"a" + std::to_string(a)},
                                network.nodes[from].id,
                                network.nodes[to].id,
                                random() % 3 != 0,
                                someStates(random)});
    }
    network.sources = {{{"supply"}, network.nodes.front().id}};
    if (random() % 6 == 0) network.sources[0].states = {{{2}, 0.5}, {{7}, 0.5}};
    network.sinks = {{network.nodes.back().id}};
    for (auto c = 1 + random() % 3; c > 0; --c) {
        network.commodities.push_back({"c" + std::to_string(c),
                                       {static_cast<double>(1 + random() % 4) / 2},
                                       static_cast<std::int64_t>(random() % 3)});
    }
    return network;
}

Network randomVectorSystem(std::uint64_t seed) {
    std::mt19937_64 random(seed);
    VectorSystem system;
    system.boundary = seed % 2 == 0 ? VectorSystem::Boundary::Lower : VectorSystem::Boundary::Upper;
    for (auto c = 1 + random() % 6; c > 0; --c)
        system.components.push_back({"e" + std::to_string(c), someStates(random)});
    for (auto v = 1 + random() % 12; v > 0; --v) {
        CapacityVector& vector = system.vectors.emplace_back();
        for (const VectorSystem::Element& element : system.components) {
            const double capacity = element.states[random() % element.states.size()].capacity.value;
            vector.push_back({capacity + (random() % 12 == 0 ? 0.5 : 0)});
        }
    }
    Network network;
    network.system = system;
    return network;
}

bool systemWorks(const VectorSystem& system, const CapacityVector& capacities) {
    if (system.boundary == VectorSystem::Boundary::Lower) {
        return std::ranges::any_of(system.vectors,
                                   [&](const auto& least) { return liesBelow(least, capacities); });
    }
    return std::ranges::none_of(system.vectors,
                                [&](const auto& most) { return liesBelow(capacities, most); });
}

}  // namespace flowrel::test
