#include "engine/routing/roads.h"

#include <algorithm>
#include <set>
#include <unordered_map>

#include <map>
#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel::routing {

Roads::Roads(const Network& network) : budget(network.budget.value_or(HUGE_VAL)) {
    struct Ends {
        Vertex entry;
        Vertex exit;  ///< Another, for a node that passes nothing on.
        LimitIndex limit;
    };
    const auto newLimit = [&](std::size_t component) {
        componentOf.push_back(component);
        return static_cast<LimitIndex>(componentOf.size()) - 1;
    };
    componentCount = network.arcs.size();
    std::unordered_map<NodeId, Ends> nodes;
    for (const Node& node : network.nodes) {
        const Vertex entry = vertexCount++;
        const Vertex exit = node.transit ? entry : vertexCount++;
        nodes.emplace(node.id, Ends{entry, exit, node.states.empty() ? none : newLimit(componentCount++)});
        if (exit != entry && !network.sinks.empty()) ways.push_back({exit, entry});
    }
    for (std::size_t a = 0; a < network.arcs.size(); ++a) {
        const Arc& arc = network.arcs[a];
        if (arc.from == arc.to) continue;
        const auto addWay = [&](const Ends& from, const Ends& to, LimitIndex limit) {
            ways.push_back({from.exit,
                            to.entry,
                            {limit, to.limit},
                            arc.length.value_or(1),
                            network.budget ? arc.cost.value_or(0) : 0});
        };
        const LimitIndex forwards = newLimit(a);
        addWay(nodes.at(arc.from), nodes.at(arc.to), forwards);
        if (arc.isTwoWay()) addWay(nodes.at(arc.to), nodes.at(arc.from), arc.duplex ? newLimit(a) : forwards);
    }
    const Vertex supply = vertexCount++;
    for (const Source& source : network.sources) {
        const Ends& at = nodes.at(source.node);
        ways.push_back(
            {supply, at.exit, {source.states.empty() ? none : newLimit(componentCount++), at.limit}});
    }
    std::ranges::stable_sort(ways, {}, &Way::from);
    for (const Sink& sink : network.sinks) trips.push_back({supply, nodes.at(sink.node).entry});
    for (const Traffic& entry : network.traffic)
        trips.push_back({nodes.at(entry.from).exit, nodes.at(entry.to).entry, nodes.at(entry.from).limit,
                         entry.maxLength.value_or(HUGE_VAL)});
    std::map<Vertex, std::vector<std::size_t>> byStart;
    for (std::size_t t = 0; t < trips.size(); ++t) byStart[trips[t].from].push_back(t);
    for (auto& [vertex, own] : byStart) origins.push_back({vertex, std::move(own)});
    for (const NamedComponent& component : componentsOf(network))
        usualAmounts.push_back(highestCapacity(*component.states).value);
    for (const NamedDemand& demand : demandsOf(network)) usualAmounts.push_back(demand.amount);
}

void Roads::capacitiesFrom(std::span<const double> amounts, Loads& capacities) const {
    capacities.resize(limitCount());
    for (std::size_t limit = 0; limit < componentOf.size(); ++limit)
        capacities[limit] = amounts[componentOf[limit]];
    capacities.back() = budget;
}

std::vector<double> Roads::byComponent(const Loads& loads) const {
    std::vector<double> all(componentCount);
    for (std::size_t limit = 0; limit < componentOf.size(); ++limit)
        all[componentOf[limit]] = std::max(all[componentOf[limit]], loads[limit]);
    return all;
}

std::vector<std::size_t> Roads::componentsAmong(const std::vector<char>& marks) const {
    std::set<std::size_t> components;
    for (std::size_t limit = 0; limit < componentOf.size(); ++limit) {
        if (marks[limit] != 0) components.insert(componentOf[limit]);
    }
    return {components.begin(), components.end()};
}

}  // namespace flowrel::routing
