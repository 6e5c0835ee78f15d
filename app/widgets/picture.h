#pragma once

#include <QRectF>

class QPainter;

namespace flowrel {

/// A widget that can be exported as an image. Its accessible name is the image's title.
class Picture {
public:
    virtual ~Picture() = default;

    /// Paints all of it inside `target`, as vectors, in colours for white paper. One unit of the painter
    /// counts as one pixel of a screen, so scale the painter for a finer device.
    virtual void paintPicture(QPainter& painter, const QRectF& target) = 0;
};

}  // namespace flowrel
