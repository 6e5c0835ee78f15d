#include "app/document/edits.h"
#include "app/document/number_input.h"
#include "app/document/outage_data.h"
#include "engine/model/components.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <unordered_set>
#include "engine/model/profiles.h"

namespace flowrel {
namespace {

/// Hands out names that none of the items has.
class FreshNames {
public:
    template <typename Items>
    explicit FreshNames(const Items& items) {
        for (const auto& item : items) taken_.insert(item.id.value);
    }

    std::string numbered(const std::string& stem) {
        int& number = last_[stem];
        while (!taken_.insert(stem + std::to_string(++number)).second) {
        }
        return stem + std::to_string(number);
    }

    std::string like(const std::string& name) {
        if (taken_.insert(name).second) return name;
        return numbered(name.substr(0, name.find_last_not_of("0123456789") + 1));
    }

private:
    std::unordered_set<std::string> taken_;
    std::unordered_map<std::string, int> last_;
};

/// Old ids and their new ones; none for an item that has gone.
using Renaming = std::unordered_map<std::string, std::optional<std::string>>;

/// False if the id has gone.
bool follow(const Renaming& renaming, std::string& id) {
    const auto found = renaming.find(id);
    if (found == renaming.end()) return true;
    if (found->second) id = *found->second;
    return found->second.has_value();
}

template <typename Item, typename Update>
void updateOrDrop(std::vector<Item>& items, const Update& update) {
    std::vector<Item> kept;
    for (Item& item : items) {
        if (update(item)) kept.push_back(std::move(item));
    }
    items = std::move(kept);
}

void followComponents(Network& network, ComponentKind kind, const Renaming& renaming) {
    const auto update = [&](ComponentRef& ref) { return ref.kind != kind || follow(renaming, ref.id); };
    for (RiskGroup& group : network.riskGroups) updateOrDrop(group.members, update);
    updateOrDrop(network.upgrades, [&](Upgrade& upgrade) {
        if (upgrade.action != Upgrade::Action::AddArc) return update(upgrade.target);
        return kind != ComponentKind::Node ||
               (follow(renaming, upgrade.from.value) && follow(renaming, upgrade.to.value));
    });
}

void followSinks(Network& network, const Renaming& renaming) {
    updateOrDrop(network.sinks, [&](Sink& sink) { return follow(renaming, sink.node.value); });
    for (Scenario& scenario : network.scenarios) {
        for (const auto& [node, demand] : std::exchange(scenario.demands, {})) {
            NodeId renamed = node;
            if (follow(renaming, renamed.value)) scenario.demands[renamed] = demand;
        }
    }
}

void followArcs(Network& network, const Renaming& renaming) {
    updateOrDrop(network.arcs, [&](Arc& arc) { return follow(renaming, arc.id.value); });
    followComponents(network, ComponentKind::Arc, renaming);
}

void followNodes(Network& network, const Renaming& renaming) {
    updateOrDrop(network.nodes, [&](Node& node) { return follow(renaming, node.id.value); });
    Renaming lostArcs;
    for (Arc& arc : network.arcs) {
        if (!follow(renaming, arc.from.value) || !follow(renaming, arc.to.value)) lostArcs[arc.id.value] = {};
    }
    followArcs(network, lostArcs);
    changeSources(network, [&](std::size_t, Source& source) { return follow(renaming, source.node.value); });
    updateOrDrop(network.traffic, [&](Traffic& entry) {
        return follow(renaming, entry.from.value) && follow(renaming, entry.to.value);
    });
    updateOrDrop(network.stores, [&](Store& store) { return follow(renaming, store.node.value); });
    followSinks(network, renaming);
    followComponents(network, ComponentKind::Node, renaming);
}

template <typename Ids>
Renaming removalOf(const Ids& ids) {
    Renaming renaming;
    for (const auto& id : ids) renaming[id.value] = {};
    return renaming;
}

void requireFreeName(const std::string& name, bool taken) {
    if (name.empty()) throw InputError(Text::tr("A name cannot be empty."));
    if (taken) throw InputError(Text::tr("The name “%1” is already taken.", name));
}

}  // namespace

const Node* findNode(const Network& network, const NodeId& id) {
    const auto found = std::ranges::find(network.nodes, id, &Node::id);
    return found == network.nodes.end() ? nullptr : &*found;
}

const Arc* findArc(const Network& network, const ArcId& id) {
    const auto found = std::ranges::find(network.arcs, id, &Arc::id);
    return found == network.arcs.end() ? nullptr : &*found;
}

bool isSource(const Network& network, const NodeId& node) {
    return std::ranges::count(network.sources, node, &Source::node) > 0;
}

bool isSink(const Network& network, const NodeId& node) {
    return std::ranges::count(network.sinks, node, &Sink::node) > 0;
}

std::vector<ComponentRef> componentsIn(const Network& network, const Selection& items) {
    std::vector<ComponentRef> components;
    for (const Arc& arc : network.arcs) {
        if (items.arcs.contains(arc.id)) components.push_back({ComponentKind::Arc, arc.id.value});
    }
    for (const Node& node : network.nodes) {
        if (items.nodes.contains(node.id) && !node.states.empty())
            components.push_back({ComponentKind::Node, node.id.value});
    }
    const std::vector<std::string> names = sourceNames(network);
    for (std::size_t i = 0; i < names.size(); ++i) {
        const Source& source = network.sources[i];
        if (items.nodes.contains(source.node) && !source.states.empty())
            components.push_back({ComponentKind::Source, names[i]});
    }
    return components;
}

NodeId addNode(Network& network, Point position) {
    network.nodes.push_back({.id = {FreshNames(network.nodes).numbered("n")}, .position = position});
    return network.nodes.back().id;
}

ArcId addArc(Network& network, Arc arc) {
    arc.id = {FreshNames(network.arcs).numbered("a")};
    // It is how a gap in a map is mended.
    changeNodes(network, {arc.from, arc.to}, [](Node& end) { end.flaw.clear(); });
    network.arcs.push_back(std::move(arc));
    return network.arcs.back().id;
}

void removeItems(Network& network, const Selection& items) {
    followArcs(network, removalOf(items.arcs));
    followNodes(network, removalOf(items.nodes));
}

void renameNode(Network& network, const NodeId& id, const std::string& name) {
    if (name == id.value) return;
    requireFreeName(name, findNode(network, {name}) != nullptr);
    followNodes(network, {{id.value, name}});
}

void renameArc(Network& network, const ArcId& id, const std::string& name) {
    if (name == id.value) return;
    requireFreeName(name, findArc(network, {name}) != nullptr);
    followArcs(network, {{id.value, name}});
}

void replaceItem(Network& network, std::size_t index, const Node& node) {
    renameNode(network, network.nodes[index].id, node.id.value);
    network.nodes[index] = node;
}

void replaceItem(Network& network, std::size_t index, const Arc& arc) {
    renameArc(network, network.arcs[index].id, arc.id.value);
    const Arc before = std::exchange(network.arcs[index], arc);
    if (arc.states != before.states || arc.repairHours != before.repairHours)
        network.arcs[index].assumedBy.clear();
    if (!arc.rating || (arc.rating == before.rating && arc.states == before.states)) return;
    OutageData data = OutageData::of(before);
    arc.rating == before.rating ? data.setStates(arc.states) : data.setRating(*arc.rating);
    data.putIn(network.arcs[index]);
}

void replaceItem(Network& network, std::size_t index, const Source& source) {
    const std::vector<std::string> names = sourceNames(network);
    const std::string& name = source.id.value;
    if (source.id != network.sources[index].id && name != names[index])
        requireFreeName(name, std::ranges::count(names, name) > 0);
    changeSources(network, [&](std::size_t i, Source& changed) {
        if (i == index) changed = source;
        return true;
    });
}

void replaceItem(Network& network, std::size_t index, const Sink& sink) {
    const NodeId old = std::exchange(network.sinks[index], sink).node;
    for (Scenario& scenario : network.scenarios) {
        if (const auto entry = scenario.demands.extract(old))
            scenario.demands.emplace(sink.node, entry.mapped());
    }
}

void replaceItem(Network& network, std::size_t index, const VectorSystem::Element& element) {
    std::vector<VectorSystem::Element>& elements = network.system->components;
    if (element.id != elements[index].id) {
        requireFreeName(element.id, std::ranges::count(elements, element.id, &VectorSystem::Element::id) > 0);
        followComponents(network, ComponentKind::Element, {{elements[index].id, element.id}});
    }
    elements[index] = element;
}

void changeNodes(Network& network, const std::set<NodeId>& nodes, const std::function<void(Node&)>& change) {
    for (Node& node : network.nodes) {
        if (nodes.contains(node.id)) change(node);
    }
}

void changeArcs(Network& network, const std::set<ArcId>& arcs, const std::function<void(Arc&)>& change) {
    for (Arc& arc : network.arcs) {
        if (arcs.contains(arc.id)) change(arc);
    }
}

void changeSources(Network& network, const std::function<bool(std::size_t, Source&)>& change) {
    const std::vector<std::string> before = sourceNames(network);
    std::vector<std::size_t> kept;
    Renaming renaming;
    std::size_t index = 0;
    updateOrDrop(network.sources, [&](Source& source) {
        const bool stays = change(index, source);
        if (stays) kept.push_back(index);
        renaming[before[index++]] = {};
        return stays;
    });
    const std::vector<std::string> after = sourceNames(network);
    for (std::size_t i = 0; i < kept.size(); ++i) renaming[before[kept[i]]] = after[i];
    followComponents(network, ComponentKind::Source, renaming);
}

void setSources(Network& network, const std::set<NodeId>& nodes, bool wanted) {
    if (!wanted) {
        changeSources(network, [&](std::size_t, Source& source) { return !nodes.contains(source.node); });
        return;
    }
    for (const NodeId& node : nodes) {
        if (!isSource(network, node)) network.sources.push_back({.node = node});
    }
}

void setSinks(Network& network, const std::set<NodeId>& nodes, bool wanted) {
    if (!wanted) {
        followSinks(network, removalOf(nodes));
        return;
    }
    const std::optional<Capacity> demand = network.sinks.empty() ? std::nullopt : network.sinks.back().demand;
    for (const NodeId& node : nodes) {
        if (!isSink(network, node)) network.sinks.push_back({.node = node, .demand = demand});
    }
}

void addStore(Network& network, const NodeId& node) {
    constexpr double usualHours = 4;
    const double power = roundedToDecimal(totalDemand(network).value_or(Capacity{10}).value / 10);
    network.stores.push_back(
        {{FreshNames(network.stores).numbered("store")}, node, usualHours * power, {power}});
}

void setTraffic(Network& network, const NodeId& from, const NodeId& to, std::optional<Capacity> demand) {
    if (from == to) throw InputError(Text::tr("Traffic needs two different nodes."));
    const auto joins = [&](const Traffic& entry) { return entry.from == from && entry.to == to; };
    if (!demand) {
        std::erase_if(network.traffic, joins);
        return;
    }
    if (std::ranges::count_if(network.traffic, joins) > 1)
        throw InputError(Text::tr("This pair has several entries. Change them in the list."));
    if (const auto entry = std::ranges::find_if(network.traffic, joins); entry != network.traffic.end()) {
        entry->demand = *demand;
    } else {
        network.traffic.push_back(
            {{FreshNames(network.traffic).like(from.value + '-' + to.value)}, from, to, *demand});
    }
}

void renameProfile(Network& network, const ProfileId& id, const std::string& name) {
    if (name == id.value) return;
    requireFreeName(name, network.profiles.contains({name}));
    forEachFollower(network, [&](ProfileId& own) { own = own == id ? ProfileId{name} : own; });
    network.profiles[{name}] = network.profiles.extract(id).mapped();
}

void removeProfile(Network& network, const ProfileId& id) {
    forEachFollower(network, [&](ProfileId& own) { own = own == id ? ProfileId() : own; });
    network.profiles.erase(id);
    if (!network.profiles.empty()) return;
    network.stepHours.reset();
    network.firstDay.clear();
}

void adoptProposal(Network& network, Network proposal) {
    for (std::size_t i = 0; i < std::min(network.nodes.size(), proposal.nodes.size()); ++i)
        std::tie(proposal.nodes[i].position, proposal.nodes[i].location) =
            std::tie(network.nodes[i].position, network.nodes[i].location);
    proposal.geography = network.geography;
    proposal.name = network.name;
    proposal.description = network.description;
    proposal.pinnedCurves = network.pinnedCurves;
    proposal.positionsLocked = network.positionsLocked;
    network = std::move(proposal);
}

void setTotalDemand(Network& network, Capacity total) {
    const std::optional<Capacity> before = totalDemand(network);
    if (network.sinks.empty() || before == total) return;
    if (network.sinks.size() == 1) {
        network.sinks.front().demand = total;
        return;
    }
    if (!before || before->value == 0 || total.value == 0)
        throw InputError(
            Text::tr("The total is shared in proportion to the sinks' demands, so both must be above 0."));
    // Demands of many digits would make every analysis slow. The greatest takes up what the rounding leaves.
    const double step = std::pow(10.0, std::floor(std::log10(total.value)) - 5);
    Sink& greatest = *std::ranges::max_element(network.sinks, {}, &Sink::demand);
    double left = total.value;
    for (Sink& sink : network.sinks) {
        if (&sink == &greatest) continue;
        const double share = sink.demand.value_or(Capacity()).value * total.value / before->value;
        sink.demand =
            Capacity{roundedToDecimal(share > 0 ? std::max(1.0, std::round(share / step)) * step : 0)};
        left = roundedToDecimal(left - sink.demand->value);
    }
    greatest.demand = Capacity{left};
}

Network fragmentOf(const Network& network, const Selection& items) {
    Network fragment{.unit = network.unit, .geography = network.geography, .lengthUnit = network.lengthUnit};
    std::set<NodeId> ends;
    for (const Arc& arc : network.arcs) {
        if (items.arcs.contains(arc.id) || (items.nodes.contains(arc.from) && items.nodes.contains(arc.to))) {
            fragment.arcs.push_back(arc);
            ends.insert({arc.from, arc.to});
        }
    }
    std::ranges::copy_if(network.nodes, std::back_inserter(fragment.nodes), [&](const Node& node) {
        return items.nodes.contains(node.id) || ends.contains(node.id);
    });
    const auto isChosen = [&](const auto& role) { return items.nodes.contains(role.node); };
    std::ranges::copy_if(network.sources, std::back_inserter(fragment.sources), isChosen);
    std::ranges::copy_if(network.sinks, std::back_inserter(fragment.sinks), isChosen);
    return fragment;
}

Selection insertFragment(Network& network, Network fragment, Point offset) {
    FreshNames nodeNames(network.nodes);
    FreshNames arcNames(network.arcs);
    FreshNames supplyNames(network.sources);
    Renaming renaming;
    for (const Node& node : fragment.nodes) renaming[node.id.value] = nodeNames.like(node.id.value);
    followNodes(fragment, renaming);
    for (Node& node : fragment.nodes) {
        if (node.position) node.position = Point{node.position->x + offset.x, node.position->y + offset.y};
    }
    for (Arc& arc : fragment.arcs) arc.id = {arcNames.like(arc.id.value)};
    for (Source& source : fragment.sources) {
        if (!source.id.value.empty()) source.id = {supplyNames.like(source.id.value)};
    }
    if (network.nodes.empty())
        std::tie(network.geography, network.lengthUnit) = std::tie(fragment.geography, fragment.lengthUnit);
    if (network.geography != fragment.geography) {
        for (Node& node : fragment.nodes) node.location.reset();
        for (Arc& arc : fragment.arcs) arc.bends.clear();
    }
    if (network.nodes.empty() && network.unit.empty()) network.unit = fragment.unit;
    std::ranges::copy(fragment.nodes, std::back_inserter(network.nodes));
    std::ranges::copy(fragment.arcs, std::back_inserter(network.arcs));
    std::ranges::copy(fragment.sources, std::back_inserter(network.sources));
    std::ranges::copy(fragment.sinks, std::back_inserter(network.sinks));
    return everythingIn(fragment);
}

}  // namespace flowrel
