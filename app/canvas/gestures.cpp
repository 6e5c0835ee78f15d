#include "app/canvas/gestures.h"

#include <QCoreApplication>
#include <QPainter>

#include "app/canvas/network_painter.h"
#include "app/document/arrange.h"
#include "app/document/edits.h"
#include "app/document/link_types.h"
#include "app/document/map_edits.h"

namespace flowrel {
namespace {

class GestureText {
    Q_DECLARE_TR_FUNCTIONS(flowrel::GestureText)
};

/// A line from a node to the pointer, or to the node under it, which gets a ring.
void paintTether(QPainter& painter, const CanvasState& state, const Colours& colours, int from, int to,
                 QPointF pointer, bool directed) {
    const QPen pen(colours.accent, 2, to < 0 ? Qt::DotLine : Qt::SolidLine);
    if (to < 0) {
        painter.setPen(pen);
        painter.drawLine(state.viewport.toView(state.scene.nodes[from].at), pointer);
        return;
    }
    SceneArc arc;
    arc.from = from;
    arc.to = to;
    paintArc(painter, state.viewport.shapeOf(state.scene, arc), pen, directed);
    const double radius = state.viewport.radiusOf(state.scene, state.scene.nodes[to]) + 7;
    painter.drawEllipse(state.viewport.toView(state.scene.nodes[to].at), radius, radius);
}

class PanGesture : public Gesture {
public:
    PanGesture(CanvasState& state, QPointF start) : state_(state), last_(start) {}

    void move(QPointF point) override { state_.viewport.offset += point - std::exchange(last_, point); }

private:
    CanvasState& state_;
    QPointF last_;
};

class BandGesture : public Gesture {
public:
    BandGesture(CanvasState& state, QPointF start, bool extends)
        : state_(state), band_(start, start), extends_(extends) {}

    void move(QPointF point) override { band_.setBottomRight(point); }

    void finish() override {
        Selection selection = extends_ ? state_.document.selection() : Selection{};
        const QRectF band = band_.normalized();
        for (const SceneNode& node : state_.scene.nodes) {
            if (band.contains(state_.viewport.toView(node.at))) selection.nodes.insert(node.id);
        }
        for (const SceneArc& arc : state_.scene.arcs) {
            if (band.contains(state_.viewport.shapeOf(state_.scene, arc).at(0.5)))
                selection.arcs.insert(arc.id);
        }
        state_.document.select(std::move(selection));
    }

    void paint(QPainter& painter, const Colours& colours) const override {
        painter.setPen(colours.accent);
        painter.setBrush(withAlpha(colours.accent, 30));
        painter.drawRect(band_.normalized());
    }

private:
    CanvasState& state_;
    QRectF band_;
    bool extends_;
};

class AreaGesture : public Gesture {
public:
    AreaGesture(CanvasState& state, QPointF start) : state_(state), lasso_({start}) {}

    void move(QPointF point) override {
        if (lengthOf(point - lasso_.back()) > 5) lasso_ << point;
    }

    void finish() override {
        Outline outline(1);
        for (const QPointF point : std::as_const(lasso_))
            outline[0].push_back({state_.viewport.toScene(point).x(), state_.viewport.toScene(point).y()});
        state_.document.edit(GestureText::tr("Draw a hazard area"), [&](Network& network) {
            addDrawnHazard(network, outline,
                           GestureText::tr("Hazard %1").arg(network.riskGroups.size() + 1).toStdString());
        });
    }

    void paint(QPainter& painter, const Colours& colours) const override {
        painter.setPen(colours.accent);
        painter.setBrush(withAlpha(colours.accent, 30));
        painter.drawPolygon(lasso_);
    }

private:
    CanvasState& state_;
    QPolygonF lasso_;
};

class NodeGesture : public Gesture {
public:
    NodeGesture(CanvasState& state, int node, QPointF start, bool mayDouble)
        : state_(state),
          node_(node),
          mayDouble_(mayDouble),
          isLocked_(state.document.network().positionsLocked),
          origin_(state.scene.nodes[node].at),
          grip_(start - state.viewport.toView(origin_)) {
        if (!state.scene.nodes[node].selected || isLocked_) return;
        for (int i = 0; i < std::ssize(state.scene.nodes); ++i) {
            if (state.scene.nodes[i].selected) carried_.emplace_back(i, state.scene.nodes[i].at);
        }
    }

    void move(QPointF point) override {
        carry({});
        target_ = carried_.size() > 1 ? -1 : state_.viewport.nodeAt(state_.scene, point);
        const Point place = state_.placeFor(point - grip_);
        shift_ = QPointF(place.x, place.y) - origin_;
        if (target_ == node_) target_ = -1;
        if (target_ < 0) carry(shift_);
    }

    void finish() override {
        carry({});
        const NodeId held = state_.scene.nodes[node_].id;
        if (target_ >= 0) {
            if (!mayDouble_ && isJoined()) {
                return emit state_.document.refused(GestureText::tr(
                    "These nodes are joined already. For a second arc, hold Shift as you drag."));
            }
            state_.join(held, NodeId(state_.scene.nodes[target_].id));
            return;
        }
        if (isLocked_) return;
        if (carried_.empty()) carried_.emplace_back(node_, origin_);
        std::map<NodeId, Point> places;
        for (const auto& [node, at] : carried_) {
            places[state_.scene.nodes[node].id] = {at.x() + shift_.x(), at.y() + shift_.y()};
        }
        state_.document.edit(GestureText::tr("Move"), [&](Network& network) { placeNodes(network, places); });
    }

    void paint(QPainter& painter, const Colours& colours) const override {
        if (target_ < 0 && !carried_.empty()) return;
        const QPointF ghost = state_.viewport.toView(origin_ + shift_);
        paintTether(painter, state_, colours, node_, target_, ghost, !state_.drawsUndirected);
        if (target_ >= 0 || isLocked_) return;
        const double radius = state_.viewport.nodeRadius(state_.scene);
        painter.setBrush(withAlpha(colours.accent, 50));
        painter.drawEllipse(ghost, radius, radius);
    }

private:
    [[nodiscard]] bool isJoined() const {
        return std::ranges::any_of(state_.scene.arcs, [&](const SceneArc& arc) {
            return (arc.from == node_ && arc.to == target_) ||
                   (arc.undirected && arc.from == target_ && arc.to == node_);
        });
    }

    void carry(QPointF shift) {
        for (const auto& [node, at] : carried_) state_.scene.nodes[node].at = at + shift;
    }

    CanvasState& state_;
    int node_;
    bool mayDouble_;
    bool isLocked_;
    QPointF origin_;
    QPointF grip_;
    QPointF shift_;
    int target_ = -1;
    std::vector<std::pair<int, QPointF>>
        carried_;  ///< Selected nodes follow the pointer; these are their starts.
};

class ReconnectGesture : public Gesture {
public:
    ReconnectGesture(CanvasState& state, int arc, bool atHead)
        : state_(state), arc_(state.scene.arcs[arc]), atHead_(atHead) {}

    void move(QPointF point) override {
        pointer_ = point;
        target_ = state_.viewport.nodeAt(state_.scene, point);
    }

    void finish() override {
        if (target_ < 0) return;
        const NodeId end = state_.scene.nodes[target_].id;
        state_.document.edit(GestureText::tr("Reconnect arc"), [&](Network& network) {
            changeArcs(network, {arc_.id}, [&](Arc& arc) { (atHead_ ? arc.to : arc.from) = end; });
        });
    }

    void paint(QPainter& painter, const Colours& colours) const override {
        paintTether(painter, state_, colours, atHead_ ? arc_.from : arc_.to, target_, pointer_, false);
    }

private:
    CanvasState& state_;
    SceneArc arc_;
    bool atHead_;
    QPointF pointer_;
    int target_ = -1;
};

}  // namespace

Point CanvasState::placeFor(QPointF point) const {
    const QPointF place = viewport.toScene(point);
    return snapped({place.x(), place.y()}, viewport.gridStep() / (snaps ? 1 : 20));
}

void CanvasState::join(const NodeId& from, const NodeId& to) const {
    ArcId added;
    document.edit(GestureText::tr("Add arc"), [&](Network& network) {
        added = addArc(network, newArcFor(network, from, to, drawsUndirected));
    });
    document.select({.arcs = {added}});
}

std::unique_ptr<Gesture> panGesture(CanvasState& state, QPointF start) {
    return std::make_unique<PanGesture>(state, start);
}

std::unique_ptr<Gesture> bandGesture(CanvasState& state, QPointF start, bool extends) {
    return std::make_unique<BandGesture>(state, start, extends);
}

std::unique_ptr<Gesture> nodeGesture(CanvasState& state, int node, QPointF start, bool mayDouble) {
    return std::make_unique<NodeGesture>(state, node, start, mayDouble);
}

std::unique_ptr<Gesture> areaGesture(CanvasState& state, QPointF start) {
    return std::make_unique<AreaGesture>(state, start);
}

std::unique_ptr<Gesture> reconnectGesture(CanvasState& state, int arc, bool atHead) {
    return std::make_unique<ReconnectGesture>(state, arc, atHead);
}

}  // namespace flowrel
