// What a drag of the mouse does. A gesture previews itself, and edits the document once, on release.
#pragma once

#include <QRectF>
#include <memory>

#include "app/canvas/scene.h"
#include "app/widgets/theme.h"

class QPainter;

namespace flowrel {

/// The parts of a canvas that gestures work on.
struct CanvasState {
    Document& document;
    Scene scene;
    Viewport viewport;
    bool snaps = false;
    bool drawsUndirected = false;

    /// Where a node goes that is put at this point of the view.
    [[nodiscard]] Point placeFor(QPointF point) const;
    /// Adds an arc, and selects it.
    void join(const NodeId& from, const NodeId& to) const;
};

class Gesture {
public:
    virtual ~Gesture() = default;

    virtual void move(QPointF point) = 0;
    /// The edit rebuilds the scene, so nothing of it may be used afterwards.
    virtual void finish() {}
    virtual void paint(QPainter& /*painter*/, const Colours& /*colours*/) const {}
};

std::unique_ptr<Gesture> panGesture(CanvasState& state, QPointF start);
std::unique_ptr<Gesture> bandGesture(CanvasState& state, QPointF start, bool extends);
/// Dropped on another node, it draws an arc, but one beside an arc that is there only if `mayDouble`.
/// Anywhere else, it moves the node, or the selection that holds it, unless the positions are locked.
std::unique_ptr<Gesture> nodeGesture(CanvasState& state, int node, QPointF start, bool mayDouble);
/// A lasso, which becomes a hazard area.
std::unique_ptr<Gesture> areaGesture(CanvasState& state, QPointF start);
std::unique_ptr<Gesture> reconnectGesture(CanvasState& state, int arc, bool atHead);

}  // namespace flowrel
