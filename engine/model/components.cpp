#include "engine/model/components.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <unordered_set>

#include "engine/model/distribution.h"
#include "engine/model/scale.h"
#include "engine/model/sum.h"

namespace flowrel {
namespace {

/// Counted in steps, as the problem counts it: a sum that is one bit too high would lie past the curve's end.
Capacity decimalSum(const std::vector<Capacity>& amounts) {
    Sum rough;
    for (const Capacity amount : amounts) rough += amount.value;
    if (!std::isfinite(rough.value())) return Capacity::unlimited();
    try {
        const Scale scale(amounts);
        Level total = 0;
        for (const Capacity amount : amounts) total += scale.floor(amount);
        return scale.capacity(total);
    } catch (const InputError&) {
        return {rough.value()};  // No analysis takes such amounts, but they can still be shown.
    }
}

}  // namespace

std::vector<std::string> sourceNames(const Network& network) {
    std::unordered_set<std::string> taken;
    for (const Source& source : network.sources) taken.insert(source.id.value);
    std::unordered_map<NodeId, int> lastNumber;
    std::vector<std::string> names;
    for (const Source& source : network.sources) {
        std::string name = source.id.value;
        if (name.empty()) {
            name = source.node.value;
            int& number = lastNumber.try_emplace(source.node, 1).first->second;
            while (!taken.insert(name).second) name = source.node.value + '#' + std::to_string(++number);
        }
        names.push_back(std::move(name));
    }
    return names;
}

std::vector<NamedComponent> componentsOf(const Network& network) {
    std::vector<NamedComponent> components;
    std::unordered_set<std::string> taken;
    const auto add = [&](ComponentKind kind, const std::string& ownId, const auto& item) {
        std::string id = ownId;
        const bool mayPrefix = kind == ComponentKind::Node || kind == ComponentKind::Source;
        while (!taken.insert(id).second && mayPrefix)
            id.insert(0, std::string(componentKindName(kind)) + ':');
        components.push_back(
            {{kind, ownId}, std::move(id), &item.states, item.repairHours, &item.transitions});
        if constexpr (requires { item.profile; }) components.back().profile = item.profile;
    };
    if (network.system) {
        for (const auto& element : network.system->components)
            add(ComponentKind::Element, element.id, element);
        return components;
    }
    for (const Arc& arc : network.arcs) add(ComponentKind::Arc, arc.id.value, arc);
    for (const Node& node : network.nodes) {
        if (!node.states.empty()) add(ComponentKind::Node, node.id.value, node);
    }
    const std::vector<std::string> names = sourceNames(network);
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (!network.sources[i].states.empty()) add(ComponentKind::Source, names[i], network.sources[i]);
    }
    return components;
}

std::vector<NamedDemand> demandsOf(const Network& network) {
    std::vector<NamedDemand> demands;
    demands.reserve(network.sinks.size() + network.traffic.size());
    for (const Sink& sink : network.sinks)
        demands.push_back({sink.node.value, sink.demand.value_or(Capacity()).value, sink.profile});
    for (const Traffic& entry : network.traffic)
        demands.push_back({entry.id.value, entry.demand.value, entry.profile});
    return demands;
}

const Distribution* statesOf(const Network& network, const ComponentRef& component) {
    if (component.kind == ComponentKind::Arc) {
        const auto arc = std::ranges::find(network.arcs, ArcId{component.id}, &Arc::id);
        if (arc != network.arcs.end()) return &arc->states;
    } else if (component.kind == ComponentKind::Node) {
        const auto node = std::ranges::find(network.nodes, NodeId{component.id}, &Node::id);
        if (node != network.nodes.end()) return &node->states;
    } else if (component.kind == ComponentKind::Source) {
        const std::vector<std::string> names = sourceNames(network);
        const auto name = std::ranges::find(names, component.id);
        if (name != names.end()) return &network.sources[name - names.begin()].states;
    } else if (component.kind == ComponentKind::Element && network.system) {
        for (const auto& element : network.system->components) {
            if (element.id == component.id) return &element.states;
        }
    }
    return nullptr;
}

Distribution* statesOf(Network& network, const ComponentRef& component) {
    return const_cast<Distribution*>(statesOf(static_cast<const Network&>(network), component));
}

std::string_view componentKindName(ComponentKind kind) {
    constexpr std::string_view names[] = {"arc", "node", "source", "demand", "component"};
    return names[static_cast<int>(kind)];
}

Message describe(const ComponentRef& component) {
    switch (component.kind) {
        case ComponentKind::Arc:
            return Text::tr("Arc %1", component.id);
        case ComponentKind::Node:
            return Text::tr("Node %1", component.id);
        case ComponentKind::Source:
            return Text::tr("Source %1", component.id);
        case ComponentKind::Demand:
            return Text::tr("Sink %1", component.id);
        case ComponentKind::Element:
            break;
    }
    return Text::tr("Component %1", component.id);
}

bool hasRepairData(const Network& network) {
    bool canFail = false;
    for (const NamedComponent& component : componentsOf(network)) {
        if (lowestCapacity(*component.states) == highestCapacity(*component.states)) continue;
        if (!component.repairHours && component.transitions->empty()) return false;
        canFail = true;
    }
    return canFail && std::ranges::all_of(network.riskGroups, [](const RiskGroup& group) {
               return group.repairHours || group.members.empty() || group.probability == 0 ||
                      group.probability == 1;
           });
}

const std::string& displayName(const Node& node) {
    return node.label.empty() ? node.id.value : node.label;
}

NodeId resolveNode(const Network& network, const std::string& idOrLabel) {
    std::vector<NodeId> labelled;
    for (const Node& node : network.nodes) {
        if (node.id.value == idOrLabel) return node.id;
        if (!node.label.empty() && node.label == idOrLabel) labelled.push_back(node.id);
    }
    if (labelled.empty()) throw InputError(Text::tr("No node has the id or label \"%1\".", idOrLabel));
    if (labelled.size() > 1) {
        throw InputError(Text::tr("%1 nodes have the label \"%2\". Name one by its id, such as %3 or %4.",
                                  labelled.size(), idOrLabel, labelled[0], labelled[1]));
    }
    return labelled.front();
}

std::optional<Capacity> totalDemand(const Network& network) {
    std::vector<Capacity> demands;
    for (const Sink& sink : network.sinks) {
        if (!sink.demand) return std::nullopt;
        demands.push_back(*sink.demand);
    }
    for (const Traffic& entry : network.traffic) demands.push_back(entry.demand);
    if (demands.empty()) return std::nullopt;
    return demands.size() == 1 ? demands.front() : decimalSum(demands);
}

void makeOtherNodesSinks(Network& network, Capacity demand) {
    std::unordered_set<NodeId> terminals;
    for (const Source& source : network.sources) terminals.insert(source.node);
    for (Sink& sink : network.sinks) {
        terminals.insert(sink.node);
        if (!sink.demand) sink.demand = demand;
    }
    for (const Node& node : network.nodes) {
        if (!terminals.contains(node.id)) network.sinks.push_back({node.id, demand});
    }
}

void reverse(Arc& arc) {
    std::swap(arc.from, arc.to);
    std::ranges::reverse(arc.bends);
}

}  // namespace flowrel
