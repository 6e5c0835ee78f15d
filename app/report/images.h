// One picture as a file, on white. Sizes are in pixels of a screen.
#pragma once

#include <QImage>

#include "app/report/report.h"
#include "app/widgets/picture.h"

namespace flowrel {

/// Widgets paint only on the GUI thread. What this records there can be painted on any.
Illustration recorded(Picture& picture, const QString& caption, QSizeF size);

QByteArray toSvg(const Illustration& picture);
/// One page of just the picture's size.
QByteArray toPdf(const Illustration& picture);
/// With `fineness` dots for each pixel.
QImage toImage(const Illustration& picture, double fineness);

}  // namespace flowrel
