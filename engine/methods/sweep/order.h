#pragma once

#include <vector>

#include "engine/methods/sweep/layer_model.h"
#include "engine/model/run.h"

namespace flowrel::methods::sweep {

struct RankedOrder {
    std::vector<ComponentIndex> order;
    double logCost = 0;
};

/// A few orders of the components with small predicted layers, the best first. The search goes on for a
/// small fraction of the predicted time of the sweep, and of the time left. None if the block is far too
/// wide to sweep.
std::vector<RankedOrder> proposeOrders(const LayerModel& model, Run& run);

}  // namespace flowrel::methods::sweep
