// One picture as a file, on white. Sizes are in pixels of a screen.
#pragma once

#include <QImage>

#include "app/report/report.h"

namespace flowrel {

QByteArray toSvg(const Illustration& picture);
/// One page of just the picture's size.
QByteArray toPdf(const Illustration& picture);
/// With `fineness` dots for each pixel.
QImage toImage(const Illustration& picture, double fineness);

}  // namespace flowrel
