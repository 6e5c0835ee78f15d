#include "tests/support/oracle.h"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/edmonds_karp_max_flow.hpp>
#include <cmath>

#include "engine/model/components.h"

namespace flowrel::test {
namespace {

using Traits = boost::adjacency_list_traits<boost::vecS, boost::vecS, boost::directedS>;
using FlowGraph = boost::adjacency_list<
    boost::vecS, boost::vecS, boost::directedS, boost::no_property,
    boost::property<boost::edge_capacity_t, long,
                    boost::property<boost::edge_residual_capacity_t, long,
                                    boost::property<boost::edge_reverse_t, Traits::edge_descriptor>>>>;

/// Every node is four vertices: arcs arrive at the first and leave from the last, supplies enter the second
/// and the demand leaves the third.
class OracleGraph {
public:
    explicit OracleGraph(const Network& network) : graph_(2 + 4 * network.nodes.size()) {
        std::map<NodeId, int> first;
        for (const Node& node : network.nodes) first.emplace(node.id, 2 + 4 * first.size());
        for (const Arc& arc : network.arcs) {
            edges_.push_back({add(first[arc.from] + 3, first[arc.to])});
            if (arc.undirected) edges_.back().push_back(add(first[arc.to] + 3, first[arc.from]));
        }
        for (const Node& node : network.nodes) addNode(network, node, first[node.id]);
        for (const Source& source : network.sources) {
            const auto edge = add(0, first[source.node] + 1);
            if (!source.states.empty()) edges_.push_back({edge});
        }
        for (const Sink& sink : network.sinks) {
            const auto node = std::ranges::find(network.nodes, sink.node, &Node::id);
            const bool isEndless =
                node->states.empty() && std::ranges::any_of(network.sources, [&](const Source& s) {
                    return s.node == sink.node && s.states.empty();
                });
            const bool isCapped = network.sinks.size() > 1 || isEndless;
            add(first[sink.node] + 2, 1, isCapped ? *sink.demand : Capacity::unlimited());
        }
    }

    Capacity flow(const CapacityVector& capacities) {
        for (std::size_t c = 0; c < edges_.size(); ++c) {
            for (const auto edge : edges_[c])
                put(boost::edge_capacity, graph_, edge, thousandths(capacities[c]));
        }
        return {static_cast<double>(boost::edmonds_karp_max_flow(graph_, 0, 1)) / 1000};
    }

private:
    static long thousandths(Capacity capacity) { return std::lround(std::min(capacity.value, 1e10) * 1000); }

    void addNode(const Network& network, const Node& node, int first) {
        const auto through = add(first + 1, first + 2);
        if (!node.states.empty()) edges_.push_back({through});
        const bool sends = std::ranges::count(network.sources, node.id, &Source::node) > 0;
        const bool receives = std::ranges::count(network.sinks, node.id, &Sink::node) > 0;
        if (!node.transit && sends && receives) {
            add(first, first + 2);
            add(first + 1, first + 3);
            return;
        }
        if (node.transit || !sends) add(first, first + 1);
        if (node.transit || sends) add(first + 2, first + 3);
    }

    Traits::edge_descriptor add(int from, int to, Capacity capacity = Capacity::unlimited()) {
        const auto edge = boost::add_edge(from, to, graph_).first;
        const auto back = boost::add_edge(to, from, graph_).first;
        put(boost::edge_capacity, graph_, edge, thousandths(capacity));
        put(boost::edge_capacity, graph_, back, 0);
        put(boost::edge_reverse, graph_, edge, back);
        put(boost::edge_reverse, graph_, back, edge);
        return edge;
    }

    FlowGraph graph_;
    std::vector<std::vector<Traits::edge_descriptor>> edges_;
};

void forEachRiskOutcome(Network network, Probability weight,
                        const std::function<void(const Network&, Probability)>& visit) {
    if (weight == 0) return;
    if (network.riskGroups.empty()) return visit(network, weight);
    const RiskGroup group = network.riskGroups.back();
    network.riskGroups.pop_back();
    forEachRiskOutcome(network, weight * (1 - group.probability), visit);
    for (const ComponentRef& member : group.members) {
        Distribution& states = *statesOf(network, member);
        std::erase_if(states, [](const State& state) { return state.probability == 0; });
        states = {{std::ranges::min(states, {}, &State::capacity).capacity, 1}};
    }
    forEachRiskOutcome(network, weight * group.probability, visit);
}

}  // namespace

void forEachStateVector(const Network& network,
                        const std::function<void(const CapacityVector&, Probability)>& visit) {
    const std::vector<NamedComponent> components = componentsOf(network);
    CapacityVector capacities(components.size());
    const std::function<void(std::size_t, Probability)> descend = [&](std::size_t c,
                                                                      Probability probability) {
        if (c == components.size()) return visit(capacities, probability);
        for (const State& state : *components[c].states) {
            capacities[c] = state.capacity;
            if (state.probability > 0) descend(c + 1, probability * state.probability);
        }
    };
    descend(0, 1);
}

Capacity oracleFlow(const Network& network, const CapacityVector& capacities) {
    return OracleGraph(network).flow(capacities);
}

std::map<Capacity, Probability> oracleDistribution(const Network& network) {
    OracleGraph graph(network);
    std::map<Capacity, long double> sums;
    forEachRiskOutcome(network, 1, [&](const Network& outcome, Probability weight) {
        forEachStateVector(outcome, [&](const CapacityVector& capacities, Probability probability) {
            sums[graph.flow(capacities)] += weight * probability;
        });
    });
    return {sums.begin(), sums.end()};
}

Figures figuresAt(const std::map<Capacity, Probability>& distribution, Capacity demand) {
    Probability works = 0;
    Probability fails = 0;
    for (const auto& [flow, probability] : distribution)
        (flow.value >= demand.value - 1e-6 ? works : fails) += probability;
    return Figures::exact(works, fails);
}

Figures oracleSolve(const Network& network) {
    Probability works = 0;
    Probability fails = 0;
    for (const Scenario& scenario :
         network.scenarios.empty() ? std::vector<Scenario>{{"", 1}} : network.scenarios) {
        Network plain = network;
        Capacity total;
        for (Sink& sink : plain.sinks) {
            if (scenario.demands.contains(sink.node)) sink.demand = scenario.demands.at(sink.node);
            total.value += sink.demand->value;
        }
        const Figures figures = figuresAt(oracleDistribution(plain), total);
        works += scenario.probability * figures.reliability;
        fails += scenario.probability * figures.unreliability;
    }
    return Figures::exact(works, fails);
}

}  // namespace flowrel::test
