// solve() and curve() as steps of a longer analysis, inside its budgets.
#pragma once

#include "engine/model/run.h"

namespace flowrel {

Solution solveWithin(const Network& network, Run& run,
                     const std::function<void(const Solution&)>& onSolution = {});
Curve curveWithin(const Network& network, Run& run, const std::function<void(const Curve&)>& onCurve = {});

// The same, but they throw TooFine where those would fall back on bounds.
Solution solveCounted(const Network& network, Run& run,
                      const std::function<void(const Solution&)>& onSolution = {});
Curve curveCounted(const Network& network, Run& run, const std::function<void(const Curve&)>& onCurve = {});

}  // namespace flowrel
