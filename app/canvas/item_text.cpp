#include "app/canvas/item_text.h"

#include "app/common/flaws.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/edits.h"
#include "app/formats/geo/map_text.h"
#include "engine/model/components.h"

namespace flowrel {

QStringList ItemText::details(const Document& document, const ComponentRef& component,
                              const Distribution& states) {
    constexpr int mostLines = 12;
    QStringList lines;
    for (const State& state : states) {
        if (lines.size() == mostLines) {
            lines << "  …";
            break;
        }
        lines << "  " + tr("%1 with probability %2")
                            .arg(capacityText(state.capacity, document.network().unit),
                                 numberText(state.probability, 12));
    }
    if (const auto heat = document.heat().values.find(component);
        heat != document.heat().values.end() && !std::isnan(heat->second)) {
        lines << document.heat().title + ": " + document.heat().words(heat->second);
    }
    return lines;
}

QString ItemText::of(const Document& document, const NodeId& id) {
    const Network& network = document.network();
    const Node* node = findNode(network, id);
    if (!node) return {};
    QStringList lines{document.names().of({ComponentKind::Node, id.value})};
    lines << details(document, {ComponentKind::Node, id.value}, node->states);
    if (const auto* flaw = std::ranges::find(flaws::all, node->flaw, &Flaw::key); flaw != flaws::all.end())
        lines << tr("Flaw in the map: %1").arg(translated((*flaw)->title));
    const std::vector<std::string> names = sourceNames(network);
    for (std::size_t i = 0; i < names.size(); ++i) {
        const Source& source = network.sources[i];
        if (source.node != id) continue;
        const QString name = document.names().of({ComponentKind::Source, names[i]});
        lines << (source.states.empty() ? tr("%1, unlimited").arg(name) : name);
        lines << details(document, {ComponentKind::Source, names[i]}, source.states);
    }
    for (const Sink& sink : network.sinks) {
        if (sink.node != id) continue;
        lines << (sink.demand ? tr("Sink with a demand of %1").arg(capacityText(*sink.demand, network.unit))
                              : tr("Sink with no demand"));
    }
    return lines.join(u'\n');
}

QString ItemText::of(const Document& document, const ArcId& id) {
    const Network& network = document.network();
    const Arc* arc = findArc(network, id);
    if (!arc) return {};
    QStringList lines{document.names().of({ComponentKind::Arc, id.value})};
    if (arc->rating) lines << tr("Rated at %1").arg(capacityText(*arc->rating, network.unit));
    if (!arc->properties.empty()) lines << propertiesText(arc->properties).left(200);
    if (arc->states.empty()) lines << tr("It has no distribution yet.");
    lines << details(document, {ComponentKind::Arc, id.value}, arc->states);
    return lines.join(u'\n');
}

}  // namespace flowrel
