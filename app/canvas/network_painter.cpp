#include "app/canvas/network_painter.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>
#include <algorithm>
#include <cmath>

#include "app/canvas/label_placer.h"
#include "app/common/number_text.h"

namespace flowrel {
namespace {

constexpr std::size_t mostDetailedArcs = 700;
constexpr std::size_t mostSmoothArcsInMotion = 250;
constexpr int labelPixels = 12;

QRectF squareAbout(QPointF centre, double radius) {
    return {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius};
}

bool isNotable(const SceneItem* item) {
    return item->lit || item->degraded || item->heat > 0.3;
}

class ScenePainter {
    Q_DECLARE_TR_FUNCTIONS(flowrel::ScenePainter)

public:
    ScenePainter(QPainter& painter, const QRectF& area, const Scene& scene, const Viewport& viewport,
                 const Colours& colours)
        : painter_(painter),
          area_(area),
          scene_(scene),
          view_(viewport),
          colours_(colours),
          radius_(viewport.nodeRadius(scene)),
          placer_(area) {}

    void paint(Detail detail) {
        findVisible();
        const bool isDense = detail != Detail::Full && arcs_.size() > mostDetailedArcs;
        painter_.setRenderHint(QPainter::Antialiasing, !isDense && (detail != Detail::Moving ||
                                                                    arcs_.size() <= mostSmoothArcsInMotion));
        if (isDense) {
            paintHairlines();
        } else {
            for (const SceneArc* arc : arcs_) paintFullArc(*arc);
        }
        for (const SceneNode* node : nodes_) paintNode(*node, isDense);
        painter_.setRenderHint(QPainter::Antialiasing);
        paintCrosses();
        paintLegend();
        paintLabels(isDense);
    }

private:
    void findVisible() {
        const QRectF near = area_.adjusted(-60, -60, 60, 60);
        for (const SceneNode& node : scene_.nodes) {
            if (near.contains(view_.toView(node.at))) nodes_.push_back(&node);
        }
        for (const SceneArc& arc : scene_.arcs) {
            const QRectF span(view_.toView(scene_.nodes[arc.from].at), view_.toView(scene_.nodes[arc.to].at));
            const double bulge = 1 + 44 * std::abs(arc.lane);
            if (near.intersects(span.normalized().adjusted(-bulge, -bulge, bulge, bulge)))
                arcs_.push_back(&arc);
        }
        // What matters most is painted last, on top.
        std::stable_partition(nodes_.begin(), nodes_.end(),
                              [](const SceneNode* node) { return node->role.isEmpty(); });
        std::stable_partition(arcs_.begin(), arcs_.end(),
                              [](const SceneArc* arc) { return !isNotable(arc); });
    }

    [[nodiscard]] bool isDark() const { return colours_.paper.lightness() < 128; }

    [[nodiscard]] QColor colourOf(const SceneArc& arc) const {
        if (arc.lit) return colours_.highlight;
        // On dark paper the palest heat would catch the eye first.
        if (arc.heat)
            return withAlpha(heatColour(*arc.heat),
                             isDark() ? std::min(255, 110 + qRound(450 * *arc.heat)) : 255);
        if (arc.selected) return colours_.accent;
        return withAlpha(arc.isFaulty && !arc.isBare ? colours_.error : colours_.arc,
                         scene_.hasHighlight ? 110 : 255);
    }

    void paintHairlines() {
        std::map<QRgb, QList<QLineF>> batches;
        for (const SceneArc* arc : arcs_) {
            batches[colourOf(*arc).rgba()].push_back(
                {view_.toView(scene_.nodes[arc->from].at), view_.toView(scene_.nodes[arc->to].at)});
        }
        for (const auto& [colour, lines] : batches) {
            painter_.setPen(QPen(QColor::fromRgba(colour), 0));
            painter_.drawLines(lines);
        }
        for (const SceneArc* arc : arcs_) {
            if (arc->lit) paintFullArc(*arc);
        }
    }

    void paintFullArc(const SceneArc& arc) {
        const ArcShape shape = view_.shapeOf(scene_, arc);
        // With heat on show, width repeats what the colour says.
        const double weight = scene_.greatestHeat ? 0.1 + 1.5 * arc.heat.value_or(0) : arc.weight;
        const double width = 1 + weight * std::max(2.2, radius_ / 4);
        if (arc.selected || arc.lit) {
            const QColor glow = withAlpha(arc.selected ? colours_.accent : colours_.highlight, 70);
            paintArc(painter_, shape, QPen(glow, width + 7, Qt::SolidLine, Qt::FlatCap), false);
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
            placer_.discourage(shape.at(piece / 4.0), shape.at((piece + 1) / 4.0));
    }

    void paintDiamond(QPointF centre, double radius) {
        const QPointF across(1.35 * radius, 0);
        const QPointF down(0, 1.35 * radius);
        painter_.drawPolygon(QPolygonF({centre - across, centre - down, centre + across, centre + down}));
    }

    void paintOutline(const SceneNode& node, QPointF centre, double radius) {
        if (node.isSource) painter_.drawRoundedRect(squareAbout(centre, radius), 2, 2);
        if (node.isSink) paintDiamond(centre, radius);
        if (!node.isSource && !node.isSink) painter_.drawEllipse(centre, radius, radius);
    }

    [[nodiscard]] QColor roleColour(const SceneNode& node) const {
        return node.isSink ? colours_.sink : (node.isSource ? colours_.source : colours_.faintInk);
    }

    [[nodiscard]] bool holdsItsName(const SceneNode& node) const {
        return radius_ >= 11 && node.name.size() <= 4 &&
               QFontMetricsF(painter_.font()).horizontalAdvance(node.name) < 1.7 * radius_;
    }

    void paintNode(const SceneNode& node, bool isDense) {
        const QPointF centre = view_.toView(node.at);
        const double radius = view_.radiusOf(scene_, node);
        const bool isTerminal = node.isSource || node.isSink;
        placer_.block(squareAbout(centre, radius));
        if (isDense && !isTerminal && !node.lit && !node.heat) {
            painter_.fillRect(squareAbout(centre, 0.7 * radius),
                              node.selected ? colours_.accent : colours_.faintInk);
            return;
        }
        if (node.selected || node.lit) {
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(withAlpha(node.lit ? colours_.highlight : colours_.accent, 110));
            paintOutline(node, centre, radius + (node.isUnreliable ? 8 : 5));
        }
        // While heat is on show, a sink's own colour would pass for a high value.
        const bool showsRole = isTerminal && !scene_.greatestHeat;
        const QColor fill =
            node.heat ? heatColour(*node.heat) : (showsRole ? roleColour(node) : colours_.node);
        painter_.setPen(QPen(node.selected ? colours_.accent : roleColour(node), radius < 5 ? 1 : 1.5));
        painter_.setBrush(fill);
        paintOutline(node, centre, radius);
        if (showsRole && node.isSource && node.isSink) {
            const QPen rim = painter_.pen();
            painter_.setPen(QPen(colours_.source, rim.widthF()));
            painter_.setBrush(colours_.source);
            painter_.drawRoundedRect(squareAbout(centre, radius), 2, 2);
            painter_.setPen(rim);
            painter_.setBrush(fill);
            paintDiamond(centre, radius);
        }
        if (node.isUnreliable) {
            painter_.setBrush(Qt::NoBrush);
            paintOutline(node, centre, radius + 2.5);
        }
        if (!holdsItsName(node)) return;
        painter_.setPen(qGray(fill.rgb()) < 135 ? Qt::white : Qt::black);
        painter_.drawText(squareAbout(centre, 2 * radius), Qt::AlignCenter, node.name);
    }

    void paintCrosses() {
        const auto cross = [&](QPointF centre) {
            const QRectF box = squareAbout(centre, 4.5);
            for (const QPen& pen : {QPen(colours_.paper, 5), QPen(colours_.ink, 2)}) {
                painter_.setPen(pen);
                painter_.drawLine(box.topLeft(), box.bottomRight());
                painter_.drawLine(box.topRight(), box.bottomLeft());
            }
            placer_.block(box);
        };
        for (const SceneArc* arc : arcs_) {
            if (arc->degraded) cross(view_.shapeOf(scene_, *arc).at(0.5));
        }
        for (const SceneNode* node : nodes_) {
            if (node->degraded)
                cross(view_.toView(node->at) + QPointF(1, -1) * view_.radiusOf(scene_, *node));
        }
    }

    void paintLegend() {
        QStringList keys;
        if (scene_.hasHighlight && !scene_.highlightCaption.isEmpty())
            keys << tr("Glow: %1").arg(scene_.highlightCaption);
        // Among small nodes their labels may find no room.
        if ((radius_ < 5 || scene_.hasManySinks) &&
            std::ranges::any_of(nodes_, [](const SceneNode* node) { return !node->role.isEmpty(); }))
            keys << tr("Square: source") << tr("Diamond: sink");
        if (scene_.hasDegraded) keys << tr("Cross: degraded");
        if (scene_.widthsDiffer && !scene_.greatestHeat) keys << tr("Wider arc: more capacity");
        if (std::ranges::any_of(scene_.arcs, &SceneArc::isFaulty))
            keys << tr("Dashed arc: needs a distribution");
        if (std::ranges::any_of(scene_.nodes, &SceneNode::isUnreliable)) keys << tr("Double rim: can fail");
        const QFontMetricsF metrics(painter_.font());
        QPointF corner = area_.bottomLeft() + QPointF(6, -4);
        const auto addLine = [&](const QString& text, double indent) {
            const int flags = Qt::AlignBottom | Qt::TextWordWrap;
            QRectF box = metrics.boundingRect({0, 0, area_.width() - 12 - indent, 100}, flags, text);
            box.moveBottomLeft(corner + QPointF(indent, 0));
            box.adjust(0, 0, 2, 0);
            painter_.fillRect(box.adjusted(-indent, 0, 0, 0), withAlpha(colours_.paper, 220));
            painter_.setPen(colours_.faintInk);
            painter_.drawText(box, flags, text);
            placer_.block(box.adjusted(-indent, 0, 0, 0));
            corner.ry() -= box.height();
        };
        if (!keys.empty()) addLine(keys.join("  ·  "), 0);
        if (!scene_.greatestHeat) return;
        const QRectF bar(corner + QPointF(12, -labelPixels), QSizeF(96, labelPixels - 2));
        addLine(numberText(*scene_.greatestHeat, 3) + "   " + scene_.heatTitle, bar.width() + 17);
        painter_.drawText(QPointF(corner.x(), bar.bottom()), numberText(0));
        QLinearGradient gradient(bar.topLeft(), bar.topRight());
        for (int stop = 0; stop <= 3; ++stop) gradient.setColorAt(stop / 3.0, heatColour(stop / 3.0));
        painter_.fillRect(bar, gradient);
    }

    void paintLabels(bool isDense) {
        const auto isFirst = [&](const SceneNode* node) { return !node->role.isEmpty() || isNotable(node); };
        const bool hasRoom = !isDense || radius_ > 6;
        for (const SceneNode* node : nodes_) {
            if (isFirst(node)) labelNode(*node);
        }
        const bool fewAreSelected = std::ranges::count_if(arcs_, &SceneArc::selected) <= 5;
        const auto isFirstArc = [&](const SceneArc* arc) {
            return isNotable(arc) || (arc->selected && fewAreSelected);
        };
        for (const SceneArc* arc : arcs_) {
            if (isFirstArc(arc)) labelArc(*arc, colours_.ink);
        }
        std::stable_partition(nodes_.begin(), nodes_.end(), std::mem_fn(&SceneNode::selected));
        for (const SceneNode* node : nodes_) {
            if (!isFirst(node) && hasRoom) labelNode(*node);
        }
        if (radius_ < 8 || isDense) return;
        for (const SceneArc* arc : arcs_) {
            if (!isFirstArc(arc)) labelArc(*arc, colours_.faintInk);
        }
    }

    void labelNode(const SceneNode& node) {
        QStringList lines;
        if (!holdsItsName(node)) lines << shortened(node.name);
        if (!node.role.isEmpty() && (radius_ > 6 || scene_.nodes.size() < 500)) lines << node.role;
        // With no room for the role, the name alone may still fit.
        while (!lines.empty() && !labelNode(node, lines.join(u'\n'))) lines.removeLast();
    }

    bool labelNode(const SceneNode& node, const QString& text) {
        const QSizeF size = QFontMetricsF(painter_.font()).size(0, text);
        const QPointF centre = view_.toView(node.at);
        const double gap = view_.radiusOf(scene_, node) * (node.isSink ? 1.35 : 1) + 5;
        const double x = gap + size.width() / 2;
        const double y = gap + size.height() / 2;
        const double aslant = size.height() / 2 + 5;
        std::array<QPointF, 8> centres{
            {{0, y}, {0, -y}, {x, 0}, {-x, 0}, {x, aslant}, {-x, aslant}, {x, -aslant}, {-x, -aslant}}};
        for (QPointF& place : centres) place += centre;
        return paintLabel(text, size, centres, node.role.isEmpty() ? colours_.ink : roleColour(node));
    }

    void labelArc(const SceneArc& arc, const QColor& colour) {
        const ArcShape shape = view_.shapeOf(scene_, arc);
        const QPointF along = shape.points[3] - shape.points[0];
        if (lengthOf(along) < 1) return;
        const QString text = shortened(arc.name);
        const QSizeF size = QFontMetricsF(painter_.font()).size(0, text);
        const QPointF normal = QPointF(-along.y(), along.x()) / lengthOf(along) * (arc.lane > 0 ? 1 : -1);
        const QPointF aside =
            normal * (6 + (std::abs(normal.x()) * size.width() + std::abs(normal.y()) * size.height()) / 2);
        const std::array centres{shape.at(0.5) + aside, shape.at(0.5) - aside, shape.at(0.33) + aside,
                                 shape.at(0.67) + aside};
        paintLabel(text, size, centres, colour);
    }

    [[nodiscard]] QString shortened(const QString& name) const {
        if (name.size() < 16) return name;
        return QFontMetricsF(painter_.font()).elidedText(name, Qt::ElideMiddle, area_.width() / 3);
    }

    bool paintLabel(const QString& text, QSizeF size, std::span<const QPointF> centres,
                    const QColor& colour) {
        const std::optional<QRectF> box = placer_.place(size, centres);
        if (!box) return false;
        painter_.fillRect(box->adjusted(0, 2, 0, -2), withAlpha(colours_.paper, 170));
        painter_.setPen(colour);
        painter_.drawText(*box, Qt::AlignCenter | Qt::TextDontClip, text);
        return true;
    }

    QPainter& painter_;
    QRectF area_;
    const Scene& scene_;
    const Viewport& view_;
    const Colours& colours_;
    double radius_;
    LabelPlacer placer_;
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
    if (shape.isStraight) {
        painter.drawLine(shape.points[0], end);
        return;
    }
    QPainterPath path(shape.points[0]);
    path.cubicTo(shape.points[1], shape.points[2], end);
    painter.drawPath(path);
}

void paintScene(QPainter& painter, const QRectF& area, const Scene& scene, const Viewport& viewport,
                const Colours& colours, Detail detail) {
    painter.save();
    QFont font = painter.font();
    font.setPixelSize(labelPixels);
    painter.setFont(font);
    ScenePainter(painter, area, scene, viewport, colours).paint(detail);
    painter.restore();
}

void paintWholeScene(QPainter& painter, const QRectF& target, const Scene& scene) {
    const Viewport viewport = Viewport::fitting(scene, scene.bounds(), target.adjusted(0, 0, 0, -16));
    paintScene(painter, target, scene, viewport, Colours::light(), Detail::Full);
}

void paintNetwork(QPainter& painter, const QRectF& target, const Network& network, const Heat& heat) {
    Scene scene(network);
    scene.showOverlay(network, {}, heat);
    paintWholeScene(painter, target, scene);
}

}  // namespace flowrel
