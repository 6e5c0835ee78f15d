#include "app/canvas/scene.h"

#include <QCoreApplication>
#include <QPolygonF>
#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "app/common/flaws.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/arrange.h"
#include "app/formats/geo/segment_index.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

void assignLanes(std::vector<SceneArc>& arcs) {
    std::map<std::pair<int, int>, std::vector<SceneArc*>> bundles;
    for (SceneArc& arc : arcs) {
        if (arc.bends.empty()) bundles[std::minmax(arc.from, arc.to)].push_back(&arc);
    }
    for (const auto& [ends, bundle] : bundles) {
        for (std::size_t i = 0; i < bundle.size(); ++i) {
            const double lane = ends.first == ends.second ? i : i - (bundle.size() - 1) / 2.0;
            bundle[i]->lane = bundle[i]->from > bundle[i]->to ? -lane : lane;
        }
    }
}

/// From the centre to the rim of a circle, a source's square or a sink's diamond.
QPointF rimOffset(const SceneNode& node, double radius, QPointF towards) {
    double extent = lengthOf(towards);
    if (node.isSource) extent = std::max(std::abs(towards.x()), std::abs(towards.y()));
    if (node.isSink) extent = (std::abs(towards.x()) + std::abs(towards.y())) / 1.35;
    return extent > 0 ? towards * (radius / extent) : QPointF();
}

double distanceToSegment(QPointF point, QPointF start, QPointF end) {
    return Segment{{start.x(), start.y()}, {end.x(), end.y()}}.distanceTo({point.x(), point.y()});
}

/// In the view, without the bends that the two nodes' symbols cover or that lie too close to the last to be
/// seen.
QPolygonF courseBetween(QPointF first, double firstRadius, QPointF last, double lastRadius,
                        const QPolygonF& bends, const Viewport& view) {
    QPolygonF course;
    for (const QPointF bend : bends) {
        const QPointF point = view.toView(bend);
        if (course.empty() ? lengthOf(point - first) > 1.5 * firstRadius
                           : (point - course.back()).manhattanLength() > 1.5)
            course << point;
    }
    while (!course.empty() && lengthOf(course.back() - last) <= 1.5 * lastRadius) course.removeLast();
    return course;
}

QPolygonF projected(const Course& course, const Projection& projection) {
    QPolygonF points;
    for (const Location location : course) {
        const Point point = projection.toDrawing(location);
        points << QPointF(point.x, point.y);
    }
    return points;
}

}  // namespace

double lengthOf(QPointF vector) {
    return std::hypot(vector.x(), vector.y());
}

Scene::Scene(const Network& network) {
    std::optional<Network> placed;
    if (!std::ranges::all_of(network.nodes, [](const Node& node) { return node.position.has_value(); })) {
        placeMissingNodes(placed.emplace(network));
    }
    const Network& drawn = placed ? *placed : network;
    spacing = typicalArcLength(drawn);
    projection = shownProjection(drawn);

    hasManyTerminals = drawn.sinks.size() + drawn.sources.size() > 12;
    const bool hasManySinks = hasManyTerminals || drawn.sinks.size() > 5;
    std::unordered_map<NodeId, bool> suppliesVary;
    std::unordered_map<NodeId, const Sink*> sinks;
    for (const Source& source : drawn.sources) {
        const bool isIdle =
            hasManyTerminals && !source.states.empty() && highestCapacity(source.states).value == 0;
        if (!isIdle) suppliesVary[source.node] |= source.states.size() > 1;
    }
    for (const Sink& sink : drawn.sinks) sinks[sink.node] = &sink;
    for (const Node& node : drawn.nodes) {
        SceneNode& item = nodes.emplace_back();
        const Point place = node.position.value_or(Point{});
        item.label = item.name = toQt(displayName(node)).simplified();
        item.mark = item.name.endsWith(u' ' + toQt(node.id)) ? toQt(node.id) : item.name;
        item.id = node.id;
        item.at = {place.x, place.y};
        if (const auto* flaw = std::ranges::find(flaws::all, node.flaw, &Flaw::key); flaw != flaws::all.end())
            hasFlaws.at(item.flaw = static_cast<int>(flaw - flaws::all.begin())) = true;
        item.isSource = suppliesVary.contains(node.id);
        item.isSink = sinks.contains(node.id);
        item.isUnreliable = node.states.size() > 1 || (item.isSource && suppliesVary[node.id]);
        if (item.isSource && !hasManyTerminals)
            item.role = QCoreApplication::translate("flowrel::Scene", "source");
        if (!item.isSink) continue;
        item.role = item.isSource ? QCoreApplication::translate("flowrel::Scene", "source and sink")
                                  : QCoreApplication::translate("flowrel::Scene", "sink");
        if (const std::optional<Capacity>& demand = sinks[node.id]->demand) {
            // Where sinks are many, the words would crowd out the names, and the legend says them once.
            item.role = (hasManySinks ? QString() : item.role + ": ") + capacityText(*demand, drawn.unit);
        }
    }

    const auto ends = arcEnds(drawn);
    double greatest = 0;
    for (std::size_t i = 0; i < ends.size(); ++i) {
        if (ends[i].first < 0 || ends[i].second < 0) continue;
        const Arc& arc = drawn.arcs[i];
        SceneArc& item = arcs.emplace_back();
        item.name = toQt(arc.id);
        if (!isMadeUp(arc.id)) item.label = item.name;
        item.id = arc.id;
        std::tie(item.from, item.to) = ends[i];
        item.undirected = arc.isTwoWay();
        if (projection) item.bends = projected(arc.bends, *projection);
        item.bendBounds = item.bends.boundingRect();
        item.isBare = arc.states.empty();
        item.isFaulty = item.isBare || faultOf(arc.states);
        item.weight =
            (arc.states.empty() ? arc.rating.value_or(Capacity{}) : highestCapacity(arc.states)).value;
        if (std::isfinite(item.weight)) greatest = std::max(greatest, item.weight);
    }
    widthsDiffer =
        std::ranges::any_of(arcs, [&](const SceneArc& arc) { return arc.weight != arcs[0].weight; });
    for (SceneArc& arc : arcs) {
        arc.weight = widthsDiffer && greatest > 0 ? std::clamp(arc.weight / greatest, 0.0, 1.0) : 0.3;
    }
    assignLanes(arcs);
    for (const RiskGroup& risk : drawn.riskGroups) {
        if (!projection || risk.area.empty()) continue;
        areas.emplace_back();
        for (const Course& ring : risk.area) areas.back().rings.push_back(projected(ring, *projection));
    }
}

void Scene::showSelection(const Selection& selection) {
    for (SceneNode& node : nodes) node.selected = selection.nodes.contains(node.id);
    for (SceneArc& arc : arcs) arc.selected = selection.arcs.contains(arc.id);
}

void Scene::showOverlay(const Network& network, const std::vector<ComponentRef>& highlight,
                        const Heat& heat) {
    const Selection lit = itemsOf(network, highlight);
    hasHighlight = !lit.empty();
    heatTitle = heat.title;
    greatestHeat.reset();
    for (const auto& [component, value] : heat.values) {
        if (std::isfinite(value)) greatestHeat = std::max(greatestHeat.value_or(0), value);
    }
    heatIsRisk = heat.isRisk;
    if (greatestHeat) heatEnds = {heat.words(0), heat.words(*greatestHeat)};
    const auto heatOf = [&](const ComponentRef& component) -> std::optional<double> {
        const auto found = heat.values.find(component);
        if (found == heat.values.end() || std::isnan(found->second)) return {};
        const double top = greatestHeat.value_or(0);
        return found->second > 0 ? (found->second < top ? found->second / top : 1) : 0;
    };
    // A node shows the hottest of itself and its sources.
    std::unordered_map<NodeId, std::optional<double>> supplyHeat;
    const std::vector<std::string> names = sourceNames(network);
    for (std::size_t i = 0; i < names.size(); ++i) {
        std::optional<double>& hottest = supplyHeat[network.sources[i].node];
        hottest = std::max(hottest, heatOf({ComponentKind::Source, names[i]}));
    }
    for (SceneNode& node : nodes) {
        node.lit = lit.nodes.contains(node.id);
        node.heat = heatOf({ComponentKind::Node, node.id.value});
        if (node.isSource) node.heat = std::max(node.heat, supplyHeat[node.id]);
    }
    for (SceneArc& arc : arcs) {
        arc.lit = lit.arcs.contains(arc.id);
        arc.heat = heatOf({ComponentKind::Arc, arc.id.value});
    }
}

void Scene::showLabels(const Network& network, const Looks& looks) {
    using enum Looks::Labels;
    labels = looks.labels;
    labelsTitle = labels == Values ? looks.values.title : QString();
    const auto valueOf = [&](const ComponentRef& component) {
        const auto found = looks.values.values.find(component);
        return found == looks.values.values.end() || std::isnan(found->second)
                   ? QString()
                   : looks.values.words(found->second);
    };
    std::unordered_map<NodeId, QStringList> supplies;
    const std::vector<std::string> names =
        labels == Values ? sourceNames(network) : std::vector<std::string>();
    for (std::size_t i = 0; i < names.size(); ++i)
        supplies[network.sources[i].node] << valueOf({ComponentKind::Source, names[i]});
    for (SceneNode& node : nodes) {
        node.label = labels == Names ? node.name : (labels == Ids ? toQt(node.id) : QString());
        if (labels != Values) continue;
        QStringList values = QStringList{valueOf({ComponentKind::Node, node.id.value})} + supplies[node.id];
        values.removeAll(QString());
        node.label = values.size() > 3 ? values.first(2).join("; ") + "; …" : values.join("; ");
    }
    for (SceneArc& arc : arcs) {
        const bool showsId = labels == Ids || (labels == Names && !isMadeUp(arc.id));
        arc.label =
            showsId ? arc.name : (labels == Values ? valueOf({ComponentKind::Arc, arc.id.value}) : QString());
    }
}

void Scene::showDegraded(const Selection& items) {
    hasDegraded = !items.empty();
    for (SceneNode& node : nodes) node.degraded = items.nodes.contains(node.id);
    for (SceneArc& arc : arcs) arc.degraded = items.arcs.contains(arc.id);
}

QRectF Scene::bounds() const {
    QPolygonF points;
    for (const SceneNode& node : nodes) points << node.at;
    for (const SceneArc& arc : arcs) {
        if (!arc.bends.empty()) points << arc.bendBounds.topLeft() << arc.bendBounds.bottomRight();
    }
    return points.boundingRect();
}

QPointF ArcShape::at(double t) const {
    double left = 0;
    for (qsizetype i = 1; i < course.size(); ++i) left += t * lengthOf(course[i] - course[i - 1]);
    for (qsizetype i = 1; i < course.size(); ++i) {
        const double length = lengthOf(course[i] - course[i - 1]);
        if (left < length) return course[i - 1] + (course[i] - course[i - 1]) * (left / length);
        left -= length;
    }
    if (!course.empty()) return course.back();
    const double s = 1 - t;
    return s * s * s * points[0] + 3 * s * t * (s * points[1] + t * points[2]) + t * t * t * points[3];
}

Viewport Viewport::fitting(const Scene& scene, const QRectF& area, const QRectF& target) {
    // A few large symbols have labels all around them.
    const QSizeF margins = scene.nodes.size() > 30 ? QSizeF(70, 30) : QSizeF(150, 76);
    const QSizeF room = (target.size() - margins).expandedTo(target.size() / 2).expandedTo({1, 1});
    double scale = scene.nodes.empty() ? 1 : 240 / scene.spacing;
    if (area.width() > 0) scale = std::min(scale, room.width() / area.width());
    if (area.height() > 0) scale = std::min(scale, room.height() / area.height());
    return {scale, target.center() - area.center() * scale};
}

double Viewport::nodeRadius(const Scene& scene) const {
    const double spacing = scene.spacing * scale;
    return std::clamp(std::max(0.11 * spacing, std::min(0.14 * spacing, 5.0)), 0.8, 15.0);
}

double Viewport::radiusOf(const Scene& scene, const SceneNode& node) const {
    // A few terminals must be easy to find. Many would hide the network.
    const double least =
        node.isSource ? (scene.hasManyTerminals ? 2.5 : 7) : (node.isSink && !scene.hasManyTerminals ? 7 : 0);
    // On a map of a whole town, a risk must be large enough for its colour to be seen.
    return std::max({nodeRadius(scene), least, node.heat && scene.heatIsRisk ? 1.6 + 2.6 * *node.heat : 0});
}

ArcShape Viewport::shapeOf(const Scene& scene, const SceneArc& arc) const {
    const SceneNode& from = scene.nodes[arc.from];
    const SceneNode& to = scene.nodes[arc.to];
    const QPointF first = toView(from.at);
    const QPointF last = toView(to.at);
    if (QPolygonF course =
            courseBetween(first, radiusOf(scene, from), last, radiusOf(scene, to), arc.bends, *this);
        !course.empty()) {
        course.prepend(first + rimOffset(from, radiusOf(scene, from), course.front() - first));
        course.append(last + rimOffset(to, radiusOf(scene, to), course.back() - last));
        return {{course[0], course[1], course[course.size() - 2], course.back()}, false, course};
    }
    const QPointF along = last - first;
    const double length = lengthOf(along);
    QPointF leave;
    QPointF arrive;
    if (length < 1e-6) {
        const double reach = nodeRadius(scene) * (3.5 + 1.5 * std::abs(arc.lane));
        leave = first + QPointF(-0.7, -1) * reach;
        arrive = first + QPointF(0.7, -1) * reach;
    } else {
        const QPointF aside =
            QPointF(-along.y(), along.x()) / length * arc.lane * std::clamp(length / 4, 10.0, 44.0);
        leave = first + along / 3 + aside;
        arrive = last - along / 3 + aside;
    }
    const QPointF start = first + rimOffset(from, radiusOf(scene, from), leave - first);
    const QPointF end = last + rimOffset(to, radiusOf(scene, to), arrive - last);
    if (length < 1e-6 || arc.lane != 0) return {{start, leave, arrive, end}, false};
    return {{start, (2 * start + end) / 3, (start + 2 * end) / 3, end}, true};
}

QRectF Viewport::boundsOf(const Scene& scene, const SceneArc& arc) const {
    const double bulge = 1 + 44 * std::abs(arc.lane);
    const QRectF span = QRectF(toView(scene.nodes[arc.from].at), toView(scene.nodes[arc.to].at))
                            .normalized()
                            .adjusted(-bulge, -bulge, bulge, bulge);
    return arc.bends.empty()
               ? span
               : span | QRectF(toView(arc.bendBounds.topLeft()), toView(arc.bendBounds.bottomRight()))
                            .adjusted(-1, -1, 1, 1);
}

double Viewport::gridStep() const {
    return 20 * std::exp2(std::ceil(std::log2(14 / (20 * scale))));
}

int Viewport::nodeAt(const Scene& scene, QPointF point) const {
    int nearest = -1;
    double least = 1e9;
    for (int i = 0; i < std::ssize(scene.nodes); ++i) {
        const double distance = lengthOf(toView(scene.nodes[i].at) - point);
        if (distance <= least && distance <= radiusOf(scene, scene.nodes[i]) + 3) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

int Viewport::arcAt(const Scene& scene, QPointF point) const {
    int nearest = -1;
    double least = 7;
    for (int i = 0; i < std::ssize(scene.arcs); ++i) {
        if (!boundsOf(scene, scene.arcs[i]).adjusted(-90, -90, 90, 90).contains(point)) continue;
        const ArcShape shape = shapeOf(scene, scene.arcs[i]);
        QPolygonF course = shape.course;
        const int pieces = shape.isStraight ? 1 : 12;
        for (int piece = 0; piece <= pieces && shape.course.empty(); ++piece)
            course << shape.at(1.0 * piece / pieces);
        for (qsizetype piece = 1; piece < course.size(); ++piece) {
            const double distance = distanceToSegment(point, course[piece - 1], course[piece]);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
    }
    return nearest;
}

}  // namespace flowrel
