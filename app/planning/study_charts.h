// The charts that a study's tables ask for.
#pragma once

#include "app/charts/heat_map.h"
#include "app/charts/plot.h"
#include "app/common/wording.h"

namespace flowrel {

PlotData linePlot(const studies::Table& table, const Wording& wording);
void fillMap(HeatMap& map, const studies::Table& table, const Wording& wording);

}  // namespace flowrel
