#include "app/canvas/scene_labels.h"

#include <QPainter>
#include <algorithm>
#include <array>

namespace flowrel {

SceneLabels::SceneLabels(QPainter& painter, const QRectF& area, const Scene& scene, const Viewport& viewport,
                         const Colours& colours)
    : painter_(painter),
      area_(area),
      scene_(scene),
      view_(viewport),
      colours_(colours),
      radius_(viewport.nodeRadius(scene)),
      placer_(area) {}

QColor SceneLabels::inkOf(const SceneNode& node) const {
    return node.isSink ? colours_.sink : (node.isSource ? colours_.source : colours_.faintInk);
}

QString SceneLabels::markOf(const SceneNode& node) const {
    if (scene_.labels == Looks::Labels::None) return {};
    return scene_.labels == Looks::Labels::Ids ? node.label : node.mark;
}

bool SceneLabels::fitsInside(const SceneNode& node) const {
    return radius_ >= 9 && markOf(node).size() <= 4 &&
           QFontMetricsF(painter_.font()).horizontalAdvance(markOf(node)) < 1.8 * radius_;
}

QStringList SceneLabels::keys() const {
    QStringList keys;
    if (scene_.hasHighlight && !scene_.highlightCaption.isEmpty())
        keys << tr("Glow: %1").arg(scene_.highlightCaption);
    if (scene_.hasDegraded) keys << tr("Cross: degraded");
    if (!scene_.labelsTitle.isEmpty()) keys << tr("Labels: %1").arg(scene_.labelsTitle);
    const bool hasTerminals =
        std::ranges::any_of(scene_.nodes, [](const SceneNode& node) { return node.isSource || node.isSink; });
    if (hasTerminals && (radius_ < 5 || scene_.hasManyTerminals))
        keys << tr("Square: source") << tr("Diamond: sink");
    if (scene_.widthsDiffer && !scene_.greatestHeat) keys << tr("Wider arc: more capacity");
    if (std::ranges::any_of(scene_.arcs, &SceneArc::isFaulty)) keys << tr("Dashed arc: needs a distribution");
    if (radius_ >= 7 && std::ranges::any_of(scene_.nodes, &SceneNode::isUnreliable))
        keys << tr("Double rim: can fail");
    return keys;
}

void SceneLabels::paintLegend() {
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
    const QString words = keys().join("  ·  ");
    if (!words.isEmpty()) addLine(words, 0);
    if (!scene_.greatestHeat) return;
    const QString start = tr("%1:").arg(scene_.heatTitle) + "  " + scene_.heatEnds.first;
    const QRectF line(corner - QPointF(0, metrics.height()),
                      QSizeF(metrics.horizontalAdvance(start) + 5, metrics.height()));
    const QRectF bar(line.topRight() + QPointF(0, 2), QSizeF(96, line.height() - 4));
    addLine(scene_.heatEnds.second, line.width() + bar.width() + 5);
    painter_.drawText(line, Qt::AlignBottom, start);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (int stop = 0; stop <= 3; ++stop) gradient.setColorAt(stop / 3.0, scene_.colourOf(stop / 3.0));
    painter_.fillRect(bar, gradient);
}

std::vector<PlacedLabel> SceneLabels::paint(std::vector<const SceneNode*> nodes,
                                            std::vector<const SceneArc*> arcs) {
    if (scene_.hasLegend) paintLegend();
    if (scene_.labels == Looks::Labels::None) return {};

    // More than these would hide the drawing, even where they find room.
    const auto most = static_cast<std::size_t>(area_.width() * area_.height() / 1800);
    constexpr std::size_t mostFirst = 24;
    const auto rank = [&](const SceneItem* item) {
        return (item->degraded || item->selected ? 4 : 0) + (item->lit ? 2 : 0) + item->heat.value_or(0);
    };
    const auto isFirst = [&](const SceneItem* item) { return isNotable(item) || item->selected; };
    const auto isFirstNode = [&](const SceneNode* node) {
        return isFirst(node) || (!scene_.hasManyTerminals && !node->role.isEmpty());
    };
    const auto nodesAfter = std::stable_partition(nodes.begin(), nodes.end(), isFirstNode);
    const auto arcsAfter = std::stable_partition(arcs.begin(), arcs.end(), isFirst);
    std::ranges::stable_sort(nodes.begin(), nodesAfter, std::greater(), rank);
    std::ranges::stable_sort(arcs.begin(), arcsAfter, std::greater(), rank);
    const auto firstNodes = std::min<std::size_t>(mostFirst, nodesAfter - nodes.begin());
    const auto firstArcs = std::min<std::size_t>(mostFirst, arcsAfter - arcs.begin());

    for (const SceneNode* node : std::span(nodes).first(firstNodes)) labelNode(*node, true);
    for (const SceneArc* arc : std::span(arcs).first(firstArcs)) labelArc(*arc, colours_.ink);
    // A street map is read by its shape, which the names of all its corners would hide.
    const bool isCrowdedMap = scene_.projection && radius_ < 5 && nodes.size() > 100;
    if (nodes.size() < 3 * most && !isCrowdedMap) {
        for (const SceneNode* node : std::span(nodes).subspan(firstNodes)) {
            if (placed_.size() < most) labelNode(*node, false);
        }
    }
    if (arcs.size() < 3 * most && (radius_ >= 8 || scene_.labels != Looks::Labels::Names)) {
        for (const SceneArc* arc : std::span(arcs).subspan(firstArcs)) {
            if (placed_.size() < most) labelArc(*arc, colours_.faintInk);
        }
    }
    return std::move(placed_);
}

void SceneLabels::labelNode(const SceneNode& node, bool isFirst) {
    const bool showsValues = scene_.labels == Looks::Labels::Values;
    const bool isTight =
        radius_ < 9 && (!isFirst || (scene_.hasManyTerminals && !node.degraded && node.heat < 0.3));
    const QString name = fitsInside(node) ? QString() : (isTight || showsValues ? markOf(node) : node.label);
    if (showsValues && !node.label.isEmpty() && placeBy(node, node.label, false)) return;
    if (showsValues && isTight && scene_.nodes.size() > 30) return;
    const bool hasRole = !node.role.isEmpty() && !showsValues && (!scene_.hasManyTerminals || radius_ >= 9);
    if (hasRole && placeBy(node, (wrapped(name, 3) + u'\n' + node.role).trimmed(), true)) return;
    // With no room for all of it, the name alone or a part of it may still fit.
    for (const int lines : {3, 1}) {
        if (name.isEmpty() || placeBy(node, wrapped(name, lines), false) || name.size() < 16) return;
    }
}

bool SceneLabels::placeBy(const SceneNode& node, const QString& text, bool endsInRole) {
    const QSizeF size = QFontMetricsF(painter_.font()).size(0, text);
    const QPointF centre = view_.toView(node.at);
    const double gap = view_.radiusOf(scene_, node) * (node.isSink ? 1.35 : 1) + (radius_ < 6 ? 4 : 5);
    const double x = gap + size.width() / 2;
    const double y = gap + size.height() / 2;
    const double aslant = size.height() / 2 + 5;
    // Near an edge, those above and below slide along to stay inside.
    const double inwards = std::max(0.0, area_.left() + 1 + size.width() / 2 - centre.x()) +
                           std::min(0.0, area_.right() - 1 - size.width() / 2 - centre.x());
    const double slide = area_.contains(centre) ? inwards : 0;
    std::array<QPointF, 8> centres{
        {{slide, y}, {slide, -y}, {x, 0}, {-x, 0}, {x, aslant}, {-x, aslant}, {x, -aslant}, {-x, -aslant}}};
    for (QPointF& place : centres) place += centre;
    const bool isPlain = node.role.isEmpty() || scene_.hasManyTerminals || scene_.greatestHeat;
    return place(text, size, centres, isPlain ? colours_.ink : inkOf(node),
                 {.node = static_cast<int>(&node - scene_.nodes.data()), .endsInRole = endsInRole});
}

void SceneLabels::labelArc(const SceneArc& arc, const QColor& colour) {
    const ArcShape shape = view_.shapeOf(scene_, arc);
    const QPointF along = shape.points[3] - shape.points[0];
    if (arc.label.isEmpty() || lengthOf(along) < 1) return;
    const QString text = wrapped(arc.label, 2);
    const QSizeF size = QFontMetricsF(painter_.font()).size(0, text);
    const QPointF normal = QPointF(-along.y(), along.x()) / lengthOf(along) * (arc.lane > 0 ? 1 : -1);
    const QPointF aside =
        normal * (6 + (std::abs(normal.x()) * size.width() + std::abs(normal.y()) * size.height()) / 2);
    const std::array centres{shape.at(0.5) + aside, shape.at(0.5) - aside, shape.at(0.33) + aside,
                             shape.at(0.67) + aside};
    place(text, size, centres, colour, {.arc = static_cast<int>(&arc - scene_.arcs.data())});
}

QString SceneLabels::wrapped(const QString& name, int mostLines) const {
    constexpr double widest = 140;
    constexpr int mostLetters = 300;
    if (name.size() < 10) return name;
    const QFontMetricsF metrics(painter_.font());
    QStringList lines{QString()};
    for (const QString& word :
         (name.size() > mostLetters ? name.left(mostLetters) + u'…' : name).split(u' ')) {
        const bool isFull =
            !lines.back().isEmpty() && metrics.horizontalAdvance(lines.back() + u' ' + word) > widest;
        if (isFull && lines.size() < mostLines) lines << QString();
        lines.back() += (lines.back().isEmpty() ? "" : " ") + word;
    }
    for (QString& line : lines) line = metrics.elidedText(line, Qt::ElideMiddle, widest + 1);
    return lines.join(u'\n');
}

bool SceneLabels::place(const QString& text, QSizeF size, std::span<const QPointF> centres,
                        const QColor& colour, PlacedLabel label) {
    const std::optional<QRectF> box = placer_.place(size, centres);
    if (!box) return false;
    painter_.fillRect(box->adjusted(0, 2, 0, -2), withAlpha(colours_.paper, 170));
    painter_.setPen(colour);
    painter_.drawText(*box, Qt::AlignCenter | Qt::TextDontClip, text);
    label.box = *box;
    placed_.push_back(label);
    return true;
}

}  // namespace flowrel
