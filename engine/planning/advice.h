// Which of a network's candidate upgrades to make.
//
// A greedy search gives a first plan. Branch and bound then proves it best or finds a better: a branch is
// cut when it would not beat a known plan even with all its undecided upgrades made for nothing.
#pragma once

#include <optional>
#include <vector>

#include "engine/planning/upgrades.h"
#include "flowrel/analysis.h"

namespace flowrel {

/// With a target: the cheapest plan that reaches it, within the budget if there is one. Else the most
/// reliable plan within the budget, and of equals the cheapest.
struct UpgradeGoal {
    std::optional<double> budget;
    std::optional<Probability> targetReliability;
};

struct UpgradePlan {
    UpgradeSet upgrades;
    double cost = 0;
    Figures figures;
};

struct Advice : Provenance {
    UpgradePlan plan;
    /// False if no plan was found to reach the target; `plan` is then the most reliable one.
    bool reachesTarget = true;
    /// False: the plan is a heuristic's, since time ran out or the reliabilities are not exact.
    bool isProvenBest = false;
    Figures before;
    /// By rising cost, each more reliable than all cheaper plans. Proven too, up to the cost of `plan`.
    std::vector<UpgradePlan> frontier;
};

/// Stopping it keeps the best plan so far.
Advice advise(const Network& network, const UpgradeGoal& goal, const Options& options = {});

}  // namespace flowrel
