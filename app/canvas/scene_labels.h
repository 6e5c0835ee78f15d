#pragma once

#include <QCoreApplication>

#include "app/canvas/label_placer.h"
#include "app/canvas/scene.h"

class QPainter;

namespace flowrel {

struct PlacedLabel {
    QRectF box;
    int node = -1;  ///< Indices into the scene.
    int arc = -1;
    bool endsInRole = false;  ///< Its last line says what a source or a sink is.
};

/// The words on a drawing: its legend, and as many labels as it has room for, the notable ones first.
class SceneLabels {
    Q_DECLARE_TR_FUNCTIONS(flowrel::SceneLabels)

public:
    SceneLabels(QPainter& painter, const QRectF& area, const Scene& scene, const Viewport& viewport,
                const Colours& colours);

    /// To keep the labels off what is painted before them.
    LabelPlacer& placer() { return placer_; }
    [[nodiscard]] QColor inkOf(const SceneNode& node) const;
    [[nodiscard]] QString markOf(const SceneNode& node) const;
    [[nodiscard]] bool fitsInside(const SceneNode& node) const;
    std::vector<PlacedLabel> paint(std::vector<const SceneNode*> nodes, std::vector<const SceneArc*> arcs);

private:
    [[nodiscard]] QStringList keys() const;
    void paintLegend();
    void labelNode(const SceneNode& node, bool isFirst);
    bool placeBy(const SceneNode& node, const QString& text, bool endsInRole);
    void labelArc(const SceneArc& arc, const QColor& colour);
    /// In at most so many short lines, the last of which may lose its middle.
    [[nodiscard]] QString wrapped(const QString& name, int mostLines) const;
    bool place(const QString& text, QSizeF size, std::span<const QPointF> centres, const QColor& colour,
               PlacedLabel label);

    QPainter& painter_;
    QRectF area_;
    const Scene& scene_;
    const Viewport& view_;
    const Colours& colours_;
    double radius_;
    LabelPlacer placer_;
    std::vector<PlacedLabel> placed_;
};

}  // namespace flowrel
