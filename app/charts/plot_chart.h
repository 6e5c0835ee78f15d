#pragma once

#include <QFont>
#include <QSizeF>

#include "app/charts/plot_data.h"
#include "app/widgets/theme.h"

class QChart;

namespace flowrel {

/// Replaces all that the chart shows. `size` decides how many ticks its axes get.
void fillChart(QChart& chart, const PlotData& data, const Colours& colours, QFont font, QSizeF size);

}  // namespace flowrel
