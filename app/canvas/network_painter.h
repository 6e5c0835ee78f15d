// Draws a network, on the screen or on paper.
#pragma once

#include "app/canvas/scene.h"
#include "app/canvas/scene_labels.h"
#include "app/widgets/theme.h"

class QPainter;

namespace flowrel {

enum class Detail {
    Full,
    /// With very many arcs in view, they become hairlines so that panning stays smooth.
    Adaptive,
    Moving,  ///< As Adaptive, and with rough edges where smooth ones would slow a drag.
};

/// Paints what falls inside `area`, with its labels and legend, over the background that is there.
std::vector<PlacedLabel> paintScene(QPainter& painter, const QRectF& area, const Scene& scene,
                                    const Viewport& viewport, const Colours& colours, Detail detail);

/// The whole scene inside `target`, for white paper. A unit of the painter counts as a pixel of a screen.
void paintWholeScene(QPainter& painter, const QRectF& target, const Scene& scene);
void paintNetwork(QPainter& painter, const QRectF& target, const Network& network, const Heat& heat = {});

/// A line with its arrowhead, if `directed`, ending exactly at the shape's last point.
void paintArc(QPainter& painter, const ArcShape& shape, const QPen& pen, bool directed);

}  // namespace flowrel
