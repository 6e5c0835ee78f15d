#include "app/common/component_names.h"

#include <QRegularExpression>
#include <algorithm>

#include "app/common/text.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

bool isMadeUpSource(const Source& source) {
    static const QRegularExpression numbered(R"(\Ag\d+(-\d+)*\z)");
    return source.id.value.empty() || source.id.value.starts_with(source.node.value + "-") ||
           numbered.match(toQt(source.id)).hasMatch();
}

bool isBareNumber(const QString& name) {
    return std::ranges::all_of(name, [](QChar letter) { return letter.isDigit(); });
}

}  // namespace

bool isMadeUp(const ArcId& id) {
    static const QRegularExpression numbered(R"(\A(a|e|dc)\d+([-#/]\d+|/back)*\z)");
    return numbered.match(toQt(id)).hasMatch();
}

ComponentNames::ComponentNames(const Network& network) {
    static const QRegularExpression power(R"(\A[kMG]?(W|VA)\z)");
    const bool isPower = power.match(toQt(network.unit)).hasMatch();
    for (const Node& node : network.nodes) nodes_[node.id] = toQt(displayName(node)).simplified();
    nameArcs(network, isPower);
    nameSources(network, isPower);
}

void ComponentNames::nameArcs(const Network& network, bool isPower) {
    // By the ends' names, since two nodes may have the same label.
    std::map<QString, std::vector<const Arc*>> bundles;
    for (const Arc& arc : network.arcs) {
        const bool isTurned = arc.isTwoWay() && of(arc.to) < of(arc.from);
        bundles[isTurned ? ofEnds(arc.to, arc.from, true) : ofEnds(arc.from, arc.to, arc.isTwoWay())]
            .push_back(&arc);
    }
    for (const auto& [ends, bundle] : bundles) {
        int number = 0;
        for (const Arc* arc : bundle) {
            QString place = ofEnds(bundle.front()->from, bundle.front()->to, arc->isTwoWay());
            ++number;
            if (bundle.size() > 1 && isMadeUp(arc->id))
                place =
                    (isPower ? tr("%1, circuit %2") : tr("%1, link %2")).arg(place, QString::number(number));
            places_[{ComponentKind::Arc, arc->id.value}] = place;
        }
    }
}

void ComponentNames::nameSources(const Network& network, bool isPower) {
    std::map<NodeId, int> counts;
    std::map<NodeId, int> numbers;
    for (const Source& source : network.sources) ++counts[source.node];
    const std::vector<std::string> ids = sourceNames(network);
    for (std::size_t i = 0; i < ids.size(); ++i) {
        const Source& source = network.sources[i];
        const int number = ++numbers[source.node];
        QString name = (isPower ? tr("Generator at %1") : tr("Source at %1")).arg(of(source.node));
        if (counts[source.node] > 1) name = tr("%1, unit %2").arg(name, QString::number(number));
        places_[{ComponentKind::Source, ids[i]}] =
            isMadeUpSource(source) ? name : toQt(source.id).simplified();
    }
}

QString ComponentNames::of(const NodeId& node) const {
    const auto found = nodes_.find(node);
    return found == nodes_.end() ? toQt(node) : found->second;
}

QString ComponentNames::ofEnds(const NodeId& from, const NodeId& to, bool undirected) const {
    return of(from) + (undirected ? " – " : " → ") + of(to);
}

QString ComponentNames::of(const ComponentRef& component) const {
    const auto place = places_.find(component);
    if (place != places_.end()) {
        const bool hasName = component.kind == ComponentKind::Arc && !isMadeUp({component.id});
        return hasName ? toQt(component.id) + " (" + place->second + u')' : place->second;
    }
    const QString node = of(NodeId{component.id});
    if (component.kind == ComponentKind::Node) return isBareNumber(node) ? tr("Node %1").arg(node) : node;
    return component.kind == ComponentKind::Demand ? tr("Demand at %1").arg(node) : toQt(component.id);
}

QString ComponentNames::briefly(const ComponentRef& component) const {
    const QString id = toQt(component.id);
    return component.kind == ComponentKind::Arc && !isMadeUp({component.id}) && !isBareNumber(id)
               ? id
               : of(component);
}

Message ComponentNames::renamed(Message message) const {
    using enum ComponentKind;
    static const std::map<std::string, ComponentKind> kinds = [] {
        std::map<std::string, ComponentKind> all;
        for (const ComponentKind kind : {Arc, Node, Source, Demand, Element})
            all[describe({kind}).pattern] = kind;
        return all;
    }();
    if (const auto kind = kinds.find(message.pattern); kind != kinds.end())
        return Text::verbatim(
            briefly({kind->second, std::get<std::string>(message.arguments.at(0))}).toStdString());
    for (Message::Argument& argument : message.arguments) {
        if (auto* inner = std::get_if<std::shared_ptr<const Message>>(&argument))
            *inner = std::make_shared<const Message>(renamed(**inner));
    }
    return message;
}

QString ComponentNames::in(const Message& message) const {
    return translated(renamed(message));
}

}  // namespace flowrel
