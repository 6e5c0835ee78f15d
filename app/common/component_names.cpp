#include "app/common/component_names.h"

#include "app/common/text.h"
#include "engine/model/components.h"

namespace flowrel {

ComponentNames::ComponentNames(const Network& network) {
    for (const Node& node : network.nodes) nodes_[node.id] = toQt(displayName(node)).simplified();
    for (const Arc& arc : network.arcs)
        places_[{ComponentKind::Arc, arc.id.value}] = ofEnds(arc.from, arc.to, arc.undirected);
    const std::vector<std::string> sources = sourceNames(network);
    for (std::size_t i = 0; i < sources.size(); ++i)
        places_[{ComponentKind::Source, sources[i]}] = tr("source at %1").arg(of(network.sources[i].node));
}

QString ComponentNames::of(const NodeId& node) const {
    const auto found = nodes_.find(node);
    return found == nodes_.end() ? toQt(node) : found->second;
}

QString ComponentNames::ofEnds(const NodeId& from, const NodeId& to, bool undirected) const {
    return of(from) + (undirected ? " – " : " → ") + of(to);
}

QString ComponentNames::of(const ComponentRef& component) const {
    switch (component.kind) {
        case ComponentKind::Arc:
            return places_.contains(component) ? toQt(component.id) + " (" + places_.at(component) + u')'
                                               : toQt(component.id);
        case ComponentKind::Node:
            return tr("Node %1").arg(of(NodeId{component.id}));
        case ComponentKind::Source:
            return tr("Source %1").arg(toQt(component.id));
        case ComponentKind::Demand:
            return tr("Demand at %1").arg(of(NodeId{component.id}));
        case ComponentKind::Element:
            break;
    }
    return toQt(component.id);
}

QString ComponentNames::whereIs(const ComponentRef& component) const {
    if (component.kind == ComponentKind::Node) return tr("node %1").arg(of(NodeId{component.id}));
    return places_.contains(component) ? places_.at(component) : QString();
}

}  // namespace flowrel
