#include "engine/studies/upgrades.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel::studies {
namespace {

std::optional<Message> upgradeFault(const Network& network, const Upgrade& upgrade) {
    if (!(upgrade.cost >= 0) || !std::isfinite(upgrade.cost))
        return Text::tr("its cost is not a number of 0 or more");
    if (upgrade.action == Upgrade::Action::AddArc) {
        for (const NodeId& end : {upgrade.from, upgrade.to}) {
            if (std::ranges::count(network.nodes, end, &Node::id) == 0)
                return Text::tr("there is no node \"%1\"", end);
        }
    } else if (statesOf(network, upgrade.target) == nullptr) {
        return Text::tr("its target \"%1\" does not exist", describe(upgrade.target));
    }
    if (upgrade.action != Upgrade::Action::Duplicate) return faultOf(upgrade.states);
    const bool isSource = upgrade.target.kind == ComponentKind::Source;
    if (!isSource && upgrade.target.kind != ComponentKind::Arc)
        return Text::tr("only an arc or a source can be duplicated");
    if (isSource && !network.commodities.empty()) return Text::tr("commodities allow only one source");
    return std::nullopt;
}

std::string unusedId(const Network& network, const std::string& wanted) {
    const std::vector<std::string> sources = sourceNames(network);
    std::set<std::string> taken(sources.begin(), sources.end());
    for (const Arc& arc : network.arcs) taken.insert(arc.id.value);
    std::string id = wanted;
    for (int number = 2; taken.contains(id); ++number) id = wanted + '-' + std::to_string(number);
    return id;
}

void build(Network& network, const Upgrade& upgrade) {
    if (upgrade.action == Upgrade::Action::AddArc) {
        const ArcId id{unusedId(network, upgrade.from.value + '-' + upgrade.to.value)};
        network.arcs.push_back({id, upgrade.from, upgrade.to, upgrade.undirected, upgrade.states});
    } else if (upgrade.target.kind == ComponentKind::Arc) {
        Arc copy = *std::ranges::find(network.arcs, ArcId{upgrade.target.id}, &Arc::id);
        copy.id.value = unusedId(network, copy.id.value);
        network.arcs.push_back(std::move(copy));
    } else {
        const std::vector<std::string> names = sourceNames(network);
        Source copy = network.sources[std::ranges::find(names, upgrade.target.id) - names.begin()];
        copy.id.value = unusedId(network, upgrade.target.id);
        network.sources.push_back(std::move(copy));
    }
}

}  // namespace

Message describe(const Upgrade& upgrade) {
    if (!upgrade.name.empty()) return Text::verbatim(upgrade.name);
    if (upgrade.action == Upgrade::Action::Duplicate) return Text::tr("Duplicate %1", upgrade.target.id);
    if (upgrade.action == Upgrade::Action::Replace)
        return Text::tr("Give %1 another distribution", upgrade.target.id);
    return Text::tr("Add an arc from %1 to %2", upgrade.from, upgrade.to);
}

Message describeInFull(const Upgrade& upgrade) {
    Message words = describe(upgrade);
    if (!upgrade.name.empty()) return words;
    const auto part = [](const ComponentRef& ref) {
        return std::make_shared<const Message>(flowrel::describe(ref));
    };
    if (upgrade.action == Upgrade::Action::AddArc) {
        words.arguments = {part({ComponentKind::Node, upgrade.from.value}),
                           part({ComponentKind::Node, upgrade.to.value})};
    } else {
        words.arguments = {part(upgrade.target)};
    }
    return words;
}

void requireSoundUpgrades(const Network& network) {
    for (const Upgrade& upgrade : network.upgrades) {
        if (const auto fault = upgradeFault(network, upgrade))
            throw InputError(Text::tr("Upgrade \"%1\": %2.", describe(upgrade), *fault));
    }
}

bool exclude(const Upgrade& a, const Upgrade& b) {
    return a.action == Upgrade::Action::Replace && b.action == Upgrade::Action::Replace &&
           a.target == b.target;
}

Network applyUpgrades(Network network, const UpgradeSet& chosen) {
    requireSoundUpgrades(network);
    for (const std::size_t index : chosen) {
        if (network.upgrades.at(index).action != Upgrade::Action::Replace)
            build(network, network.upgrades[index]);
    }
    for (const std::size_t index : chosen) {
        const Upgrade& upgrade = network.upgrades[index];
        if (upgrade.action != Upgrade::Action::Replace) continue;
        *statesOf(network, upgrade.target) = upgrade.states;
        for (Arc& arc : network.arcs) {
            if (!arc.assumedBy.empty() && upgrade.target == ComponentRef{ComponentKind::Arc, arc.id.value})
                arc.assumedBy.clear();
        }
    }
    std::vector<Upgrade> left;
    for (std::size_t index = 0; index < network.upgrades.size(); ++index) {
        if (std::ranges::count(chosen, index) == 0) left.push_back(network.upgrades[index]);
    }
    network.upgrades = std::move(left);
    return network;
}

}  // namespace flowrel::studies
