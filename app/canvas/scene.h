// A network as it is drawn: what each item looks like, and where it falls in a view.
#pragma once

#include <QPointF>
#include <QPolygonF>
#include <QRectF>
#include <QString>
#include <array>
#include <optional>
#include <vector>

#include "app/document/document.h"
#include "app/formats/geo/projection.h"
#include "app/widgets/theme.h"

namespace flowrel {

struct SceneItem {
    QString name;
    QString label;  ///< What the user has chosen to see by it.
    bool selected = false;
    bool lit = false;
    bool degraded = false;
    std::optional<double> heat;  ///< From 0 to 1.
};

/// It is painted on top, and labelled first.
inline bool isNotable(const SceneItem* item) {
    return item->lit || item->degraded || item->heat > 0.3;
}

struct SceneNode : SceneItem {
    NodeId id;
    QPointF at;
    QString mark;  ///< Its name, or the number in a name such as "Bus 14".
    QString role;  ///< "source", "sink: 3 MW".
    bool isSource = false;
    bool isSink = false;
    bool isUnreliable = false;
    int flaw = -1;  ///< Its place in flaws::all.
};

struct SceneArc : SceneItem {
    ArcId id;
    int from = 0;
    int to = 0;
    bool undirected = false;
    bool isBare = false;  ///< It has no distribution yet.
    bool isFaulty = false;
    double lane = 0;    ///< How far it bends aside, among the arcs between the same nodes.
    double weight = 0;  ///< Its capacity against the greatest, from 0 to 1.
    QPolygonF bends;
    QRectF bendBounds;
};

struct SceneArea {
    std::vector<QPolygonF> rings;
};

struct Scene {
    Scene() = default;
    /// Leaves out arcs whose ends name no node.
    explicit Scene(const Network& network);

    void showSelection(const Selection& selection);
    void showOverlay(const Network& network, const std::vector<ComponentRef>& highlight, const Heat& heat);
    void showLabels(const Network& network, const Looks& looks);
    void showDegraded(const Selection& items);
    [[nodiscard]] QRectF bounds() const;
    [[nodiscard]] QColor colourOf(double heat) const {
        return heatIsRisk ? heatColour(heat) : amountColour(heat);
    }

    std::vector<SceneNode> nodes;
    std::vector<SceneArc> arcs;
    std::vector<SceneArea> areas;
    std::optional<Projection> projection;  ///< If it is a map.
    std::array<bool, 4> hasFlaws{};
    double spacing = 1;  ///< The typical length of an arc.
    bool hasLegend = true;
    bool hasHighlight = false;
    bool hasDegraded = false;
    QString highlightCaption;
    bool hasManyTerminals = false;
    Looks::Labels labels = Looks::Labels::Names;
    QString labelsTitle;
    bool widthsDiffer = false;
    QString heatTitle;
    std::pair<QString, QString> heatEnds;
    bool heatIsRisk = true;
    std::optional<double> greatestHeat;
};

/// A cubic curve in the view, from rim to rim, or else a line through the bends of a map.
struct ArcShape {
    std::array<QPointF, 4> points;
    bool isStraight = true;
    QPolygonF course;  ///< With its ends, if it has bends. `points` are then its first two and its last two.

    [[nodiscard]] QPointF at(double t) const;
};

/// Maps the scene to pixels. Nodes and text keep a readable size at any zoom.
struct Viewport {
    double scale = 1;
    QPointF offset;

    static Viewport fitting(const Scene& scene, const QRectF& area, const QRectF& target);

    [[nodiscard]] QPointF toView(QPointF point) const { return point * scale + offset; }
    [[nodiscard]] QPointF toScene(QPointF point) const { return (point - offset) / scale; }
    [[nodiscard]] double nodeRadius(const Scene& scene) const;
    [[nodiscard]] double radiusOf(const Scene& scene, const SceneNode& node) const;
    [[nodiscard]] ArcShape shapeOf(const Scene& scene, const SceneArc& arc) const;
    /// Roughly, but quickly.
    [[nodiscard]] QRectF boundsOf(const Scene& scene, const SceneArc& arc) const;
    /// The snapping step in the scene: 20, doubled or halved until it is easy to see.
    [[nodiscard]] double gridStep() const;

    /// Indices into the scene of what lies under a point of the view, or -1.
    [[nodiscard]] int nodeAt(const Scene& scene, QPointF point) const;
    [[nodiscard]] int arcAt(const Scene& scene, QPointF point) const;
};

double lengthOf(QPointF vector);

}  // namespace flowrel
