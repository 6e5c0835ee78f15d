#pragma once

#include <QGraphicsScene>

#include "app/charts/plot_data.h"
#include "app/widgets/theme.h"

class QChart;

namespace flowrel {

/// Draws plots with Qt Charts. Laying out the axes and the legend takes most of the time, so they are kept
/// as long as only the points change.
class PlotChart {
public:
    /// Gives the plot area, relative to the corner of `target`.
    QRectF paint(QPainter& painter, const QRectF& target, const PlotData& data, const Colours& colours,
                 const QFont& font);

private:
    QGraphicsScene scene_;
    QChart* chart_ = nullptr;
    QVariantList frame_;  ///< All but the points that `chart_` was built from.
};

}  // namespace flowrel
