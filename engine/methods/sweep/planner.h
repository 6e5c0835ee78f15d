#pragma once

#include "engine/methods/sweep/plan.h"

namespace flowrel::methods::sweep {

/// The plan that promises the cheapest sweep. The layer model proposes orders, and where the sweep will be
/// long, a short trial run of each corrects the model's prediction.
Plan choosePlan(const Problem& problem, LevelRange levels, Run& run);

}  // namespace flowrel::methods::sweep
