#include "app/formats/series/followers.h"

#include <unordered_map>

#include "app/common/text.h"
#include "engine/model/distribution.h"

namespace flowrel {

Followers::Followers(Network& network) : network_(network) {
    const std::vector<std::string> names = sourceNames(network);
    std::unordered_map<NodeId, const Node*> nodes;
    for (const Node& node : network.nodes) nodes[node.id] = &node;
    for (Sink& sink : network.sinks) {
        const Node* node = nodes[sink.node];
        if (node != nullptr && !node->region.empty())
            add("region", node->region, sink.profile, sink.demand.value_or(Capacity()).value);
    }
    for (std::size_t s = 0; s < names.size(); ++s) {
        Source& source = network.sources[s];
        if (!source.states.empty())
            add("source", names[s], source.profile, highestCapacity(source.states).value);
    }
    for (Sink& sink : network.sinks) {
        add("sink", sink.node.value, sink.profile, sink.demand.value_or(Capacity()).value);
        if (const Node* node = nodes[sink.node];
            node != nullptr && !node->label.empty() && node->label != node->id.value)
            byLowerCase_[toQt(node->label).toLower()] << "sink:" + toQt(sink.node);
    }
    for (Traffic& entry : network.traffic) add("traffic", entry.id.value, entry.profile, entry.demand.value);
    for (Arc& arc : network.arcs) add("arc", arc.id.value, arc.profile, highestCapacity(arc.states).value);
    for (Node& node : network.nodes) {
        if (!node.states.empty())
            add("node", node.id.value, node.profile, highestCapacity(node.states).value);
    }
}

void Followers::add(const QString& kind, const std::string& name, ProfileId& profile, double rating) {
    const QString full = kind + u':' + toQt(name);
    Group& group = groups_[full];
    if (group.profiles.empty()) {
        byLowerCase_[toQt(name).toLower()] << full;
        if (kind != "arc" && kind != "node" && kind != "traffic") usualNames_ << full;
    }
    group.profiles.push_back(&profile);
    group.rating += rating;
}

QStringList Followers::meanings(const QString& name) const {
    if (groups_.contains(name) || name == allSinks) return {name};
    QStringList all = byLowerCase_.value(name.toLower());
    const auto narrow = [&](const auto& isLikelier) {
        if (std::ranges::any_of(all, isLikelier)) all.removeIf(std::not_fn(isLikelier));
    };
    narrow([&](const QString& full) { return full.section(u':', 1) == name; });
    // Arcs are often numbered as the nodes are, and seldom follow a profile.
    narrow([](const QString& full) { return !full.startsWith("arc:") && !full.startsWith("node:"); });
    return all;
}

Followers::Group Followers::group(const QString& fullName) const {
    if (fullName != allSinks) return groups_.value(fullName);
    Group rest;
    for (Sink& sink : network_.sinks) {
        if (!sink.profile.value.empty()) continue;
        rest.profiles.push_back(&sink.profile);
        rest.rating += sink.demand.value_or(Capacity()).value;
    }
    for (Traffic& entry : network_.traffic) {
        if (!entry.profile.value.empty()) continue;
        rest.profiles.push_back(&entry.profile);
        rest.rating += entry.demand.value;
    }
    return rest;
}

}  // namespace flowrel
