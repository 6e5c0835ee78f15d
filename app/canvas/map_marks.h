// What a map has beyond its network: hazard areas, flaws, and a scale bar.
#pragma once

#include "app/canvas/scene.h"

class QPainter;

namespace flowrel {

void paintAreas(QPainter& painter, const Scene& scene, const Viewport& view, const Colours& colours);
/// Around a node of that radius. Each kind has a shape of its own.
void paintFlaw(QPainter& painter, QPointF centre, double radius, int flaw, const Colours& colours);

struct ScaleBar {
    double pixels = 0;
    QString words;
};
/// True at the middle of the area. None unless the drawing is a map of known units.
std::optional<ScaleBar> scaleBarOf(const QRectF& area, const Scene& scene, const Viewport& view);

/// The scale bar and the key to the flaws, at the top right. Gives the room that they took.
QRectF paintMapKey(QPainter& painter, const QRectF& area, const Scene& scene, const Viewport& view,
                   const Colours& colours);

}  // namespace flowrel
