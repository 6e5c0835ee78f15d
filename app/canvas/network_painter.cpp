#include "app/canvas/network_painter.h"
#include "app/canvas/map_marks.h"

#include <QPainter>
#include <QPainterPath>
#include <algorithm>
#include <cmath>

namespace flowrel {
namespace {

constexpr std::size_t mostDetailedArcs = 700;
constexpr std::size_t mostSmoothArcs = 6000;
constexpr std::size_t mostSmoothArcsInMotion = 250;

QRectF squareAbout(QPointF centre, double radius) {
    return {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius};
}

class ScenePainter {
public:
    ScenePainter(QPainter& painter, const QRectF& area, const Scene& scene, const Viewport& viewport,
                 const Colours& colours)
        : painter_(painter),
          area_(area),
          scene_(scene),
          view_(viewport),
          colours_(colours),
          radius_(viewport.nodeRadius(scene)),
          labels_(painter, area, scene, viewport, colours) {}

    std::vector<PlacedLabel> paint(Detail detail) {
        findVisible();
        const bool isDense = arcs_.size() > mostDetailedArcs && (detail != Detail::Full || radius_ < 2);
        painter_.setRenderHint(QPainter::Antialiasing,
                               detail != Detail::Moving
                                   ? arcs_.size() <= mostSmoothArcs || detail == Detail::Full
                                   : arcs_.size() <= mostSmoothArcsInMotion);
        paintAreas(painter_, scene_, view_, colours_);
        if (isDense) {
            paintHairlines();
        } else {
            for (const SceneArc* arc : arcs_) paintFullArc(*arc);
        }
        for (const SceneNode* node : nodes_) paintNode(*node, isDense);
        painter_.setRenderHint(QPainter::Antialiasing);
        paintCrosses();
        for (const SceneNode* node : nodes_) {
            if (node->flaw >= 0)
                paintFlaw(painter_, view_.toView(node->at), view_.radiusOf(scene_, *node), node->flaw,
                          colours_);
        }
        if (scene_.hasLegend) labels_.placer().block(paintMapKey(painter_, area_, scene_, view_, colours_));
        return labels_.paint(nodes_, arcs_);
    }

private:
    void findVisible() {
        const QRectF near = area_.adjusted(-60, -60, 60, 60);
        for (const SceneNode& node : scene_.nodes) {
            if (near.contains(view_.toView(node.at))) nodes_.push_back(&node);
        }
        for (const SceneArc& arc : scene_.arcs) {
            if (near.intersects(view_.boundsOf(scene_, arc))) arcs_.push_back(&arc);
        }
        // What matters most is painted last, on top.
        std::stable_partition(nodes_.begin(), nodes_.end(),
                              [](const SceneNode* node) { return !node->isSource && !isNotable(node); });
        std::stable_partition(arcs_.begin(), arcs_.end(),
                              [](const SceneArc* arc) { return !isNotable(arc); });
    }

    [[nodiscard]] bool isDark() const { return colours_.paper.lightness() < 128; }

    [[nodiscard]] QColor colourOf(const SceneArc& arc) const {
        if (arc.lit) return colours_.highlight;
        // On dark paper the palest heat would catch the eye first.
        if (arc.heat)
            return withAlpha(scene_.colourOf(*arc.heat),
                             isDark() ? std::min(255, 110 + qRound(450 * *arc.heat)) : 255);
        if (arc.selected) return colours_.accent;
        return withAlpha(arc.isFaulty && !arc.isBare ? colours_.error : colours_.arc,
                         scene_.hasHighlight ? 110 : 255);
    }

    void paintHairlines() {
        std::map<QRgb, QList<QLineF>> batches;
        for (const SceneArc* arc : arcs_) {
            QList<QLineF>& lines = batches[colourOf(*arc).rgba()];
            QPointF last = view_.toView(scene_.nodes[arc->from].at);
            for (const QPointF bend : arc->bends) {
                const QPointF next = view_.toView(bend);
                if ((next - last).manhattanLength() > 3) lines.push_back({std::exchange(last, next), next});
            }
            lines.push_back({last, view_.toView(scene_.nodes[arc->to].at)});
        }
        for (const auto& [colour, lines] : batches) {
            painter_.setPen(QPen(QColor::fromRgba(colour), 1));
            painter_.drawLines(lines);
        }
        for (const SceneArc* arc : arcs_) {
            if (isNotable(arc) && scene_.heatIsRisk) paintFullArc(*arc);
        }
    }

    void paintFullArc(const SceneArc& arc) {
        const ArcShape shape = view_.shapeOf(scene_, arc);
        // With heat on show, width repeats what the colour says.
        const double weight = scene_.greatestHeat ? 0.1 + 1.5 * arc.heat.value_or(0) : arc.weight;
        const double width = 0.9 + weight * std::clamp(radius_ / 2.5, scene_.greatestHeat ? 1.6 : 1.0, 3.75);
        if (arc.selected || arc.lit) {
            const QColor glow = withAlpha(arc.selected ? colours_.accent : colours_.highlight, 70);
            paintArc(painter_, shape, QPen(glow, width + (radius_ < 7 ? 4 : 7), Qt::SolidLine, Qt::FlatCap),
                     false);
        }
        // Without a casing, the palest heat would vanish on light paper and the deepest on dark.
        if (arc.heat)
            paintArc(painter_, shape,
                     QPen(isDark() ? withAlpha(colours_.ink, qRound(220 * *arc.heat))
                                   : withAlpha(colours_.arc, 150),
                          width + 1, Qt::SolidLine, Qt::FlatCap),
                     !arc.undirected);
        paintArc(painter_, shape,
                 QPen(colourOf(arc), width, arc.isFaulty ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap),
                 !arc.undirected);
        for (int piece = 0; piece < 4; ++piece)
            labels_.placer().discourage(shape.at(piece / 4.0), shape.at((piece + 1) / 4.0));
    }

    void paintDiamond(QPointF centre, double radius) {
        const QPointF across(1.35 * radius, 0);
        const QPointF down(0, 1.35 * radius);
        painter_.drawPolygon(QPolygonF({centre - across, centre - down, centre + across, centre + down}));
    }

    void paintOutline(const SceneNode& node, QPointF centre, double radius) {
        if (node.isSource) painter_.drawRoundedRect(squareAbout(centre, radius), 2, 2);
        if (node.isSink && !(node.isSource && scene_.hasManyTerminals)) paintDiamond(centre, radius);
        if (!node.isSource && !node.isSink) painter_.drawEllipse(centre, radius, radius);
    }

    [[nodiscard]] QColor roleColour(const SceneNode& node) const {
        return node.isSource && scene_.hasManyTerminals ? colours_.source : labels_.inkOf(node);
    }

    void paintNode(const SceneNode& node, bool isDense) {
        const QPointF centre = view_.toView(node.at);
        const double radius = view_.radiusOf(scene_, node);
        const bool isTerminal = node.isSource || node.isSink;
        labels_.placer().block(squareAbout(centre, radius));
        if ((isDense || radius < 2) && (radius <= radius_ || (node.heat && !node.isSource)) &&
            !isNotable(&node)) {
            // Where they would run together, the arcs alone say more.
            const QColor dot = node.heat ? scene_.colourOf(*node.heat) : roleColour(node);
            if (radius > 1.2 || node.selected || node.heat)
                painter_.fillRect(squareAbout(centre, 0.7 * radius), node.selected ? colours_.accent : dot);
            return;
        }
        if (node.selected || node.lit) {
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(withAlpha(node.lit ? colours_.highlight : colours_.accent, 110));
            paintOutline(node, centre, radius + (radius < 7 ? 3 : (node.isUnreliable ? 8 : 5)));
        }
        // While heat is on show, a sink's own colour would pass for a high value.
        const bool showsRole = isTerminal && (!scene_.greatestHeat || (radius_ < 2 && node.isSource));
        const QColor fill = node.heat
                                ? scene_.colourOf(*node.heat)
                                : (showsRole && (node.isSource || !scene_.hasManyTerminals) ? roleColour(node)
                                                                                            : colours_.node);
        painter_.setPen(QPen(
            node.selected ? colours_.accent : (scene_.greatestHeat ? colours_.faintInk : roleColour(node)),
            radius < 7 ? (node.heat && radius < 5 ? 0.4 : 1) : 1.5));
        painter_.setBrush(fill);
        paintOutline(node, centre, radius);
        if (showsRole && node.isSource && node.isSink && !scene_.hasManyTerminals) {
            const QPen rim = painter_.pen();
            painter_.setPen(QPen(colours_.source, rim.widthF()));
            painter_.setBrush(colours_.source);
            painter_.drawRoundedRect(squareAbout(centre, radius), 2, 2);
            painter_.setPen(rim);
            painter_.setBrush(fill);
            paintDiamond(centre, radius);
        }
        if (node.isUnreliable && radius >= 7) {
            painter_.setBrush(Qt::NoBrush);
            paintOutline(node, centre, radius + 2.5);
        }
        if (!labels_.fitsInside(node)) return;
        painter_.setPen(qGray(fill.rgb()) < 135 ? Qt::white : Qt::black);
        painter_.drawText(squareAbout(centre, 2 * radius), Qt::AlignCenter, labels_.markOf(node));
    }

    void paintCrosses() {
        const auto cross = [&](QPointF centre) {
            const QRectF box = squareAbout(centre, 4.5);
            for (const QPen& pen : {QPen(colours_.paper, 5), QPen(colours_.ink, 2)}) {
                painter_.setPen(pen);
                painter_.drawLine(box.topLeft(), box.bottomRight());
                painter_.drawLine(box.topRight(), box.bottomLeft());
            }
            labels_.placer().block(box);
        };
        for (const SceneArc* arc : arcs_) {
            if (arc->degraded) cross(view_.shapeOf(scene_, *arc).at(0.5));
        }
        for (const SceneNode* node : nodes_) {
            if (node->degraded)
                cross(view_.toView(node->at) + QPointF(1, -1) * view_.radiusOf(scene_, *node));
        }
    }

    QPainter& painter_;
    QRectF area_;
    const Scene& scene_;
    const Viewport& view_;
    const Colours& colours_;
    double radius_;
    SceneLabels labels_;
    std::vector<const SceneNode*> nodes_;
    std::vector<const SceneArc*> arcs_;
};

}  // namespace

void paintArc(QPainter& painter, const ArcShape& shape, const QPen& pen, bool directed) {
    const QPointF tip = shape.points[3];
    QPointF end = tip;
    if (const QPointF heading = tip - shape.points[2]; directed && lengthOf(heading) > 0) {
        const double room = shape.isStraight ? lengthOf(tip - shape.points[0]) / 2 : lengthOf(heading);
        const QPointF back = heading / lengthOf(heading) * std::min(7 + 1.8 * pen.widthF(), room);
        const QPointF wing = QPointF(-back.y(), back.x()) * 0.42;
        end = tip - back * 0.9;
        painter.setPen(Qt::NoPen);
        painter.setBrush(pen.color());
        painter.drawPolygon(QPolygonF({tip, tip - back + wing, tip - back - wing}));
    }
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    if (!shape.course.empty()) {
        QPolygonF course = shape.course;
        course.back() = end;
        painter.drawPolyline(course);
        return;
    }
    if (shape.isStraight) {
        painter.drawLine(shape.points[0], end);
        return;
    }
    QPainterPath path(shape.points[0]);
    path.cubicTo(shape.points[1], shape.points[2], end);
    painter.drawPath(path);
}

std::vector<PlacedLabel> paintScene(QPainter& painter, const QRectF& area, const Scene& scene,
                                    const Viewport& viewport, const Colours& colours, Detail detail) {
    painter.save();
    QFont font = painter.font();
    font.setPixelSize(viewport.nodeRadius(scene) < 6 && scene.nodes.size() > 30 ? 10 : 12);
    painter.setFont(font);
    std::vector<PlacedLabel> labels = ScenePainter(painter, area, scene, viewport, colours).paint(detail);
    painter.restore();
    return labels;
}

void paintWholeScene(QPainter& painter, const QRectF& target, const Scene& scene) {
    const Viewport viewport = Viewport::fitting(scene, scene.bounds(), target.adjusted(0, 0, 0, -24));
    paintScene(painter, target, scene, viewport, Colours::light(), Detail::Full);
}

void paintNetwork(QPainter& painter, const QRectF& target, const Network& network, const Heat& heat) {
    Scene scene(network);
    scene.showOverlay(network, {}, heat);
    paintWholeScene(painter, target, scene);
}

}  // namespace flowrel
