// The canvas's view of its document. Mouse and keys are in canvas_input.cpp.
#include "app/canvas/canvas.h"

#include <QHelpEvent>
#include <QLineEdit>
#include <QPainter>
#include <QToolTip>
#include <algorithm>
#include <cmath>

#include "app/canvas/item_text.h"
#include "app/canvas/network_painter.h"
#include "app/widgets/labels.h"

namespace flowrel {

Canvas::Canvas(Document& document, QWidget* parent) : QWidget(parent), state_{document} {
    setAccessibleName(tr("Network drawing"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    connect(&document, &Document::changed, this, &Canvas::rebuild);
    connect(&document, &Document::replaced, this, &Canvas::fitAll);
    connect(&document, &Document::selectionChanged, this, &Canvas::showSelection);
    connect(&document, &Document::overlayChanged, this, &Canvas::showOverlay);
    rebuild();
    fitAll();
}

void Canvas::rebuild() {
    gesture_.reset();
    pressedAt_.reset();
    hovered_ = {};
    labels_.clear();
    if (nameField_) nameField_->deleteLater();
    const QRectF before = state_.scene.bounds();
    state_.scene = Scene(state_.document.network());
    staysFitted_ = staysFitted_ && before == state_.scene.bounds();
    state_.scene.showSelection(state_.document.selection());
    showOverlay();
    // Undoing a layout, for one, may leave nothing in view.
    const auto isInView = [&](const SceneNode& node) {
        return QRectF(rect()).contains(viewport().toView(node.at));
    };
    if (before != scene().bounds() && !scene().nodes.empty() && std::ranges::none_of(scene().nodes, isInView))
        fitAll();
}

void Canvas::showSelection() {
    ++selectionSerial_;
    state_.scene.showSelection(state_.document.selection());
    setAccessibleDescription(textOf(state_.document.selection()));
    update();
}

void Canvas::showOverlay() {
    state_.scene.showOverlay(state_.document.network(), state_.document.highlight(), state_.document.heat());
    state_.scene.showLabels(state_.document.network(), state_.document.looks());
    state_.scene.showDegraded(itemsOf(state_.document.network(), state_.document.degraded()));
    state_.scene.highlightCaption = state_.document.highlightCaption();
    update();
}

void Canvas::setSnapping(bool snaps) {
    state_.snaps = snaps;
    update();
}

void Canvas::fitAll() {
    state_.viewport = Viewport::fitting(scene(), scene().bounds(), rect().adjusted(0, 0, 0, -24));
    staysFitted_ = true;
    update();
}

void Canvas::zoom(double factor, QPointF about) {
    const QPointF anchor = viewport().toScene(about);
    const double widest =
        std::min(viewport().scale, Viewport::fitting(scene(), scene().bounds(), rect()).scale / 8);
    const double closest = std::max(viewport().scale, 20000 / scene().spacing);
    state_.viewport.scale = std::clamp(viewport().scale * factor, widest, closest);
    state_.viewport.offset = about - anchor * viewport().scale;
    staysFitted_ = false;
    update();
}

void Canvas::reveal(const Selection& items) {
    QPolygonF points;
    for (const SceneNode& node : scene().nodes) {
        if (items.nodes.contains(node.id)) points << node.at;
    }
    for (const SceneArc& arc : scene().arcs) {
        if (items.arcs.contains(arc.id)) points << scene().nodes[arc.from].at << scene().nodes[arc.to].at;
    }
    const auto isInView = [&](QPointF point) { return QRectF(rect()).contains(viewport().toView(point)); };
    const double readableScale = 14 / scene().spacing;
    if (points.empty() || (std::ranges::all_of(points, isInView) && viewport().scale >= readableScale))
        return;
    const QRectF area = points.boundingRect();
    const double scale = std::min(Viewport::fitting(scene(), area, rect()).scale,
                                  std::max(viewport().scale, 3 * readableScale));
    state_.viewport = {scale, QRectF(rect()).center() - area.center() * scale};
    staysFitted_ = false;
    update();
}

QPoint Canvas::positionOf(const NodeId& node) const {
    const auto found = std::ranges::find(scene().nodes, node, &SceneNode::id);
    return found == scene().nodes.end() ? rect().center() : viewport().toView(found->at).toPoint();
}

QPoint Canvas::positionOf(const ArcId& arc, double along) const {
    const auto found = std::ranges::find(scene().arcs, arc, &SceneArc::id);
    return found == scene().arcs.end() ? rect().center()
                                       : viewport().shapeOf(scene(), *found).at(along).toPoint();
}

const PlacedLabel* Canvas::labelAt(QPointF point) const {
    const auto found =
        std::ranges::find_if(labels_, [&](const PlacedLabel& label) { return label.box.contains(point); });
    return found == labels_.end() ? nullptr : &*found;
}

Selection Canvas::itemAt(QPointF point) const {
    if (const int node = viewport().nodeAt(scene(), point); node >= 0)
        return {.nodes = {scene().nodes[node].id}};
    if (const int arc = viewport().arcAt(scene(), point); arc >= 0) return {.arcs = {scene().arcs[arc].id}};
    const PlacedLabel* label = labelAt(point);
    if (label == nullptr) return {};
    return label->node >= 0 ? Selection{.nodes = {scene().nodes[label->node].id}}
                            : Selection{.arcs = {scene().arcs[label->arc].id}};
}

QString Canvas::textOf(const Selection& item) const {
    if (item.nodes.size() + item.arcs.size() != 1) return {};
    return item.arcs.empty() ? ItemText::of(state_.document, *item.nodes.begin())
                             : ItemText::of(state_.document, *item.arcs.begin());
}

int Canvas::arcWithHandles() const {
    const Selection& selection = state_.document.selection();
    if (readOnly_ || !selection.nodes.empty() || selection.arcs.size() != 1) return -1;
    const auto found = std::ranges::find_if(scene().arcs, &SceneArc::selected);
    return found == scene().arcs.end() ? -1 : static_cast<int>(found - scene().arcs.begin());
}

QPointF Canvas::handleOf(int arc, bool atHead) const {
    const ArcShape shape = viewport().shapeOf(scene(), scene().arcs[arc]);
    const double inset = std::min(0.3, 20 / std::max(1.0, lengthOf(shape.points[3] - shape.points[0])));
    return shape.at(atHead ? 1 - inset : inset);
}

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::FocusOut) spaceIsDown_ = false;
    if (event->type() == QEvent::Leave) hover({});
    if (event->type() != QEvent::ToolTip) return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(textOf(itemAt(help->pos()))), this,
                       QRect(help->pos() - QPoint(6, 6), QSize(12, 12)));
    return true;
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    if (staysFitted_ && !scene().nodes.empty()) fitAll();
}

void Canvas::paintGrid(QPainter& painter, const Colours& colours) const {
    const double step = viewport().gridStep() * viewport().scale;
    const QPointF first(std::fmod(viewport().offset.x(), step), std::fmod(viewport().offset.y(), step));
    for (int row = 0; first.y() + row * step < height(); ++row) {
        for (int column = 0; first.x() + column * step < width(); ++column) {
            painter.fillRect(QRectF(first + QPointF(column * step - 1, row * step - 1), QSizeF(2, 2)),
                             colours.grid);
        }
    }
}

void Canvas::hover(Hovered item) {
    if (std::exchange(hovered_, item) != item) update();
}

void Canvas::paintHover(QPainter& painter, const Colours& colours) const {
    const QColor glow = withAlpha(colours.accent, 70);
    if (hovered_.node >= 0) {
        const SceneNode& node = scene().nodes[hovered_.node];
        const double radius =
            viewport().radiusOf(scene(), node) * (node.isSource || node.isSink ? 1.4 : 1) + 3;
        painter.setPen(QPen(glow, 4));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(viewport().toView(node.at), radius, radius);
    } else if (hovered_.arc >= 0) {
        paintArc(painter, viewport().shapeOf(scene(), scene().arcs[hovered_.arc]),
                 QPen(glow, 8, Qt::SolidLine, Qt::FlatCap), false);
    }
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Colours colours = Colours::of(palette());
    painter.fillRect(rect(), colours.paper);
    if (state_.snaps) paintGrid(painter, colours);
    if (!readOnly_ && scene().arcs.empty()) {
        const QString hint =
            tr("Double-click to add a node.\nDrag from one node to another to draw an arc.\n"
               "Right-click a node to make it a source or a sink.");
        painter.setPen(colours.faintInk);
        painter.drawText(rect().adjusted(12, 12, -12, -12),
                         Qt::AlignHCenter | Qt::TextWordWrap |
                             (scene().nodes.empty() ? Qt::AlignVCenter : Qt::AlignBottom),
                         hint);
    }
    labels_ = paintScene(painter, rect(), scene(), viewport(), colours,
                         gesture_ ? Detail::Moving : Detail::Adaptive);
    painter.setRenderHint(QPainter::Antialiasing);
    if (!gesture_) paintHover(painter, colours);
    if (const int arc = arcWithHandles(); arc >= 0) {
        painter.setPen(QPen(colours.accent, 1.5));
        painter.setBrush(colours.paper);
        for (const bool atHead : {false, true}) painter.drawEllipse(handleOf(arc, atHead), 4, 4);
    }
    painter.setBrush(Qt::NoBrush);
    if (gesture_) gesture_->paint(painter, colours);
    if (drawsArea_) {
        const QString hint = tr("Drag all the way round the hazard area. Esc cancels.");
        const QRect box = fontMetrics().boundingRect(rect().adjusted(10, 8, 0, 0), Qt::AlignTop, hint);
        painter.fillRect(box.adjusted(-4, -2, 4, 2), colours.paper);
        painter.setPen(colours.accent);
        painter.drawText(box, hint);
    }
    painter.setPen(hasFocus() ? colours.accent : colours.grid);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5));
}

void Canvas::paintPicture(QPainter& painter, const QRectF& target) {
    Scene unselected = scene();
    unselected.showSelection({});
    paintWholeScene(painter, target, unselected);
}

}  // namespace flowrel
