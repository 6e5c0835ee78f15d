// How the canvas answers the mouse and the keys.
#include <QApplication>
#include <QLineEdit>
#include <QMouseEvent>
#include <QShortcut>
#include <algorithm>
#include <cmath>

#include "app/canvas/canvas.h"
#include "app/common/text.h"
#include "app/document/arrange.h"
#include "app/document/edits.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

bool extendsSelection(Qt::KeyboardModifiers modifiers) {
    return modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
}

template <typename Ids>
void toggleAll(Ids& ids, const Ids& toggled) {
    for (const auto& id : toggled) {
        if (ids.erase(id) == 0) ids.insert(id);
    }
}

/// Changes the name that is shown: the label where the node has one, else its id.
void renameShown(Network& network, const Selection& item, const std::string& name) {
    if (!item.arcs.empty()) {
        renameArc(network, *item.arcs.begin(), name);
    } else if (const Node* node = findNode(network, *item.nodes.begin()); node && node->label.empty()) {
        renameNode(network, *item.nodes.begin(), name);
    } else {
        changeNodes(network, item.nodes, [&](Node& labelled) { labelled.label = name; });
    }
}

}  // namespace

void Canvas::wheelEvent(QWheelEvent* event) {
    if (!gesture_) zoom(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (gesture_) return;
    if (event->button() == Qt::MiddleButton || (event->button() == Qt::LeftButton && spaceIsDown_)) {
        gesture_ = panGesture(state_, event->position());
        setCursor(Qt::ClosedHandCursor);
    } else if (event->button() == Qt::LeftButton) {
        pressedAt_ = event->position();
    } else if (event->button() == Qt::RightButton) {
        const Selection item = itemAt(event->position());
        const Selection& selection = state_.document.selection();
        if (!std::ranges::includes(selection.nodes, item.nodes) ||
            !std::ranges::includes(selection.arcs, item.arcs)) {
            state_.document.select(item);
        }
    }
}

std::unique_ptr<Gesture> Canvas::gestureFrom(QPointF point, Qt::KeyboardModifiers modifiers) {
    if (readOnly_) return panGesture(state_, point);
    if (drawsArea_) return areaGesture(state_, point);
    if (const int node = viewport().nodeAt(scene(), point); node >= 0)
        return nodeGesture(state_, node, point, modifiers.testFlag(Qt::ShiftModifier));
    if (const int arc = arcWithHandles(); arc >= 0) {
        for (const bool atHead : {true, false}) {
            if (lengthOf(handleOf(arc, atHead) - point) < 14) return reconnectGesture(state_, arc, atHead);
        }
    }
    return bandGesture(state_, point, extendsSelection(modifiers));
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (!gesture_ && pressedAt_ && lengthOf(event->position() - *pressedAt_) > 4) {
        gesture_ = gestureFrom(*pressedAt_, event->modifiers());
    }
    if (!gesture_) {
        const int node = viewport().nodeAt(scene(), event->position());
        hover({node, node < 0 ? viewport().arcAt(scene(), event->position()) : -1});
        return;
    }
    hovered_ = {};
    const QPointF before = viewport().offset;
    gesture_->move(event->position());
    staysFitted_ = staysFitted_ && before == viewport().offset;
    update();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton) return;
    // Panning to the place does not end the drawing of an area.
    const bool endsArea = drawsArea_ && pressedAt_;
    drawsArea_ = drawsArea_ && !endsArea;
    drawsArea_ ? setCursor(Qt::CrossCursor) : unsetCursor();
    const std::size_t risks = state_.document.network().riskGroups.size();
    const std::optional<QPointF> pressed = std::exchange(pressedAt_, {});
    if (const std::unique_ptr<Gesture> gesture = std::move(gesture_)) {
        gesture->move(event->position());
        gesture->finish();
        update();
        if (endsArea && state_.document.network().riskGroups.size() > risks) emit areaDrawn();
    } else if (pressed) {
        click(*pressed, extendsSelection(event->modifiers()));
        update();
    }
}

void Canvas::click(QPointF point, bool toggles) {
    const Selection item = itemAt(point);
    Selection selection = toggles ? state_.document.selection() : Selection{};
    toggleAll(selection.nodes, item.nodes);
    toggleAll(selection.arcs, item.arcs);
    state_.document.select(std::move(selection));
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (readOnly_ || event->button() != Qt::LeftButton || extendsSelection(event->modifiers())) {
        mousePressEvent(event);
    } else if (const Selection item = itemAt(event->position()); item.empty()) {
        addNodeAt(event->position());
    } else {
        const PlacedLabel* label = labelAt(event->position());
        const bool isOnDemand = label != nullptr && label->endsInRole && scene().nodes[label->node].isSink &&
                                item.nodes.contains(scene().nodes[label->node].id) &&
                                event->position().y() > label->box.bottom() - fontMetrics().height();
        state_.document.select(item);
        if (isOnDemand) return emit demandWanted();
        renameSelected();
    }
}

void Canvas::addNodeAt(QPointF point) {
    staysFitted_ = false;
    state_.document.edit(tr("Add node"), [&](Network& network) { addNode(network, state_.placeFor(point)); });
}

void Canvas::addNodeNearPointer() {
    QPointF point = mapFromGlobal(QCursor::pos());
    for (int turn = 0; turn < 50 && (!QRectF(rect()).contains(point) || !itemAt(point).empty()); ++turn) {
        point = rect().center() +
                70 * std::sqrt(turn) * QPointF(std::cos(2.4 * turn), 0.6 * std::sin(2.4 * turn));
    }
    addNodeAt(point);
    state_.document.select({.nodes = {state_.document.network().nodes.back().id}});
}

void Canvas::startArea() {
    drawsArea_ = true;
    setCursor(Qt::CrossCursor);
    setFocus();
    update();
}

void Canvas::joinSelected() {
    const std::set<NodeId>& nodes = state_.document.selection().nodes;
    if (nodes.size() != 2) return;
    NodeId from = *nodes.begin();
    NodeId to = *nodes.rbegin();
    if (positionOf(to).x() < positionOf(from).x()) std::swap(from, to);
    state_.join(from, to);
}

void Canvas::renameSelected() {
    const Selection item = state_.document.selection();
    if (item.nodes.size() + item.arcs.size() != 1 || nameField_) return;
    const Node* node = item.arcs.empty() ? findNode(state_.document.network(), *item.nodes.begin()) : nullptr;
    if (!node && item.arcs.empty()) return;
    const auto centre = [&] { return node ? positionOf(node->id) : positionOf(*item.arcs.begin()); };
    if (!rect().contains(centre())) reveal(item);
    auto* field = new QLineEdit(toQt(node ? displayName(*node) : item.arcs.begin()->value), this);
    nameField_ = field;
    field->setAccessibleName(tr("New name"));
    field->setAlignment(Qt::AlignCenter);
    field->resize(140, field->sizeHint().height());
    field->move(std::clamp(centre().x() - 70, 0, std::max(0, width() - 140)),
                centre().y() - field->height() / 2);
    const auto close = [this, field] {
        field->disconnect(this);
        if (field->hasFocus()) setFocus();
        field->hide();
        field->deleteLater();
        nameField_.clear();
    };
    connect(new QShortcut(Qt::Key_Escape, field, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated,
            this, close);
    connect(field, &QLineEdit::editingFinished, this, [this, field, item, close] {
        const std::string name = field->text().trimmed().toStdString();
        close();
        const bool wasSelected = state_.document.selection() == item;
        state_.document.edit(tr("Rename"), [&](Network& network) { renameShown(network, item, name); });
        if (!wasSelected || !state_.document.selection().empty()) return;
        state_.document.select(item.arcs.empty() ? Selection{.nodes = {{name}}}
                                                 : Selection{.arcs = {{name}}});
    });
    connect(qApp, &QApplication::focusChanged, field, [field, close](QWidget* left, QWidget* /*entered*/) {
        // Qt reports no end of editing for a field that is left unchanged.
        if (left == field && field->isVisible() && !field->isModified()) close();
    });
    field->selectAll();
    field->show();
    field->setFocus();
}

void Canvas::nudge(QPointF direction, bool fine) {
    const std::set<NodeId> nodes = state_.document.selection().nodes;
    if (readOnly_ || nodes.empty() || state_.document.network().positionsLocked) {
        state_.viewport.offset -= direction * 40;
        staysFitted_ = false;
        update();
        return;
    }
    const QPointF shift = direction * viewport().gridStep() / (fine ? 20 : 1);
    state_.document.edit(
        tr("Nudge"),
        [&](Network& network) {
            moveNodes(network, nodes, {shift.x(), shift.y()});
        },
        "nudge " + QString::number(selectionSerial_));
}

void Canvas::selectNext(int step) {
    const int nodes = static_cast<int>(scene().nodes.size());
    const int count = nodes + static_cast<int>(scene().arcs.size());
    if (count == 0) return;
    int current = 0;
    while (current < count &&
           !(current < nodes ? scene().nodes[current].selected : scene().arcs[current - nodes].selected)) {
        ++current;
    }
    const int next = current == count ? 0 : (current + step + count) % count;
    state_.document.select(next < nodes ? Selection{.nodes = {scene().nodes[next].id}}
                                        : Selection{.arcs = {scene().arcs[next - nodes].id}});
    reveal(state_.document.selection());
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPointF direction((key == Qt::Key_Right) - (key == Qt::Key_Left),
                            (key == Qt::Key_Down) - (key == Qt::Key_Up));
    if (!direction.isNull()) {
        nudge(direction, event->modifiers().testFlag(Qt::ShiftModifier));
    } else if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
        selectNext(key == Qt::Key_PageDown ? 1 : -1);
    } else if (key == Qt::Key_Space) {
        spaceIsDown_ = true;
    } else if (key == Qt::Key_Escape && (gesture_ || drawsArea_)) {
        drawsArea_ = false;
        unsetCursor();
        rebuild();
    } else if (key == Qt::Key_Escape) {
        state_.document.select({});
        state_.document.setHighlight({});
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Canvas::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) spaceIsDown_ = false;
    QWidget::keyReleaseEvent(event);
}

}  // namespace flowrel
