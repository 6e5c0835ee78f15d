#pragma once

#include <vector>

#include "engine/methods/sweep/layer_model.h"
#include "engine/model/run.h"

namespace flowrel {

/// An order of the components with small predicted layers. The search goes on for a small fraction of the
/// predicted time of the sweep, and of the time left.
std::vector<ComponentIndex> chooseOrder(const LayerModel& model, Run& run);

}  // namespace flowrel
