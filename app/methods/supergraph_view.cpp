#include "app/methods/supergraph_view.h"

#include <QLabel>
#include <QVBoxLayout>
#include <algorithm>
#include <cmath>

#include "app/canvas/canvas.h"
#include "app/common/number_text.h"
#include "app/widgets/labels.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

/// Adds a node to the right of the drawing, or to its left.
NodeId addSuperNode(Network& network, std::string id, const QString& label, bool toTheRight) {
    while (std::ranges::count(network.nodes, NodeId{id}, &Node::id) > 0) id += '*';
    Point low{HUGE_VAL, HUGE_VAL};
    Point high{-HUGE_VAL, -HUGE_VAL};
    for (const Node& node : network.nodes) {
        if (!node.position) continue;
        low = {std::min(low.x, node.position->x), std::min(low.y, node.position->y)};
        high = {std::max(high.x, node.position->x), std::max(high.y, node.position->y)};
    }
    Node node{{id}, label.toStdString()};
    const double gap = std::max(200.0, (high.x - low.x) / 4);
    // Off the middle line, where arcs to it would hide behind those of a symmetric drawing.
    if (low.x <= high.x)
        node.position = Point{toTheRight ? high.x + gap : low.x - gap, low.y + (high.y - low.y) / 5};
    network.nodes.push_back(node);
    return node.id;
}

/// Arcs are labelled by their ids, so this one shows the demand.
std::string demandArcId(const Sink& sink, const ComponentNames& names) {
    const QString name = names.of({ComponentKind::Demand, sink.node.value});
    return (sink.demand ? name + " = " + capacityText(*sink.demand) : name).toStdString();
}

Distribution certain(std::optional<Capacity> capacity) {
    return {{capacity.value_or(Capacity::unlimited()), 1}};
}

}  // namespace

Network supergraphOf(const Network& network) {
    Network whole{network.name, network.unit, network.nodes, network.arcs, network.sources};
    const ComponentNames called(network);
    if (network.sources.size() > 1 || (network.sources.size() == 1 && !network.sources[0].states.empty())) {
        const NodeId source = addSuperNode(whole, "s*", SupergraphView::tr("super source"), false);
        const std::vector<std::string> names = sourceNames(network);
        for (std::size_t i = 0; i < names.size(); ++i) {
            const Source& supply = network.sources[i];
            whole.arcs.push_back({{called.of({ComponentKind::Source, names[i]}).toStdString()},
                                  source,
                                  supply.node,
                                  false,
                                  supply.states.empty() ? certain({}) : supply.states});
        }
        whole.sources = {{{}, source}};
    }
    if (network.sinks.empty()) return whole;
    const NodeId sink = addSuperNode(whole, "t*", SupergraphView::tr("super sink"), true);
    for (const Sink& each : network.sinks) {
        whole.arcs.push_back({{demandArcId(each, called)}, each.node, sink, false, certain(each.demand)});
    }
    whole.sinks = {{sink, totalDemand(network)}};
    return whole;
}

SupergraphView::SupergraphView(Document& document, QWidget* parent)
    : QWidget(parent), original_(document), shown_(new Document), canvas_(new Canvas(*shown_)) {
    // The canvas must not outlive its document.
    shown_->setParent(canvas_);

    canvas_->setReadOnly(true);
    canvas_->setAccessibleName(tr("Supergraph"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(
        plainLabel(tr("Each sink is joined to one super sink by an arc that always has the capacity of "
                      "its demand. All demands are met exactly when these arcs can all be filled.")));
    layout->addWidget(canvas_, 1);

    connect(&document, &Document::changed, this, &SupergraphView::redraw);
}

void SupergraphView::showEvent(QShowEvent* /*event*/) {
    redraw();
}

void SupergraphView::redraw() {
    if (!isVisible()) return;
    shown_->reset(supergraphOf(original_.network()));
    canvas_->fitAll();
}

}  // namespace flowrel
