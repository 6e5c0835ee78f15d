// The three answers on which all studies are built, each within a part of a run. Where amounts have too many
// digits to count, an anytime method answers with bounds from two copies of the network, one rounded for the
// worse and one for the better.
#pragma once

#include "engine/model/amount.h"
#include "engine/model/run.h"

namespace flowrel::analysis {

struct StateRisk {
    Capacity capacity;
    Probability probability = 0;
    Amount unreliability;  ///< With the component held at this state, whatever shared risk strikes.
};

struct StateRisks : Solution {
    /// In the order of componentsOf(), and for each the states that can occur, ascending.
    std::vector<std::vector<StateRisk>> components;
};

Solution solveWithin(const Network& network, Run& run,
                     const std::function<void(const Solution&)>& onSolution = {});
Curve curveWithin(const Network& network, Run& run, const std::function<void(const Curve&)>& onCurve = {});
StateRisks risksWithin(const Network& network, Run& run);

struct Explanation {
    Solution solution;
    Working working;  ///< Empty for a method that shows none.
};

/// solve(), with the method's steps.
Explanation explain(const Network& network, const Options& options);

}  // namespace flowrel::analysis
