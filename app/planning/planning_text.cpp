#include "app/planning/planning_text.h"

#include <cmath>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/widgets/result_text.h"
#include "engine/model/components.h"

namespace flowrel {

ComponentNames::ComponentNames(const Network& network) {
    for (const Node& node : network.nodes) nodes_[node.id] = toQt(displayName(node)).simplified();
    for (const Arc& arc : network.arcs)
        arcs_[arc.id.value] = toQt(arc.id) + " (" + ofEnds(arc.from, arc.to, arc.undirected) + u')';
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
            return arcs_.contains(component.id) ? arcs_.at(component.id) : toQt(component.id);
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

QString ComponentNames::list(const std::vector<ComponentRef>& components) const {
    constexpr std::size_t most = 5;
    QStringList names;
    for (std::size_t i = 0; i < std::min(most, components.size()); ++i) names << of(components[i]);
    return components.size() > most
               ? tr("%1 and %2 more").arg(names.join(", "), QString::number(components.size() - most))
               : names.join(", ");
}

std::vector<TableColumn> FigureColumns::after(std::vector<TableColumn> columns,
                                              const std::function<Figures(int)>& figuresOf) {
    columns.push_back(
        {tr("Reliability"), [=](int i) {
             return TableCell{ResultText::reliability(figuresOf(i)), -figuresOf(i).unreliability};
         }});
    columns.push_back({tr("Unreliability"), [=](int i) {
                           return TableCell{unreliabilityText(figuresOf(i)), figuresOf(i).unreliability};
                       }});
    columns.push_back(
        {tr("Downtime"), [=](int i) {
             return TableCell{downtimeText(figuresOf(i).unreliability), figuresOf(i).unreliability};
         }});
    return columns;
}

QString amountText(const Amount& amount) {
    if (std::isinf(amount.value)) return capacityText(Capacity::unlimited());
    if (std::isinf(amount.high)) return "≥ " + numberText(amount.low);
    return unreliabilityText({0, amount.value, amount.low, amount.high});
}

TableCell amountCell(const Amount& amount) {
    return {amountText(amount), amount.value};
}

}  // namespace flowrel
