// Which of a network's candidate upgrades to make.
//
// A greedy search gives a first plan. Branch and bound then proves it best or finds a better: a branch is
// cut when it would not beat a known plan even with all its undecided upgrades made for nothing.
#pragma once

#include <optional>
#include <vector>

#include "engine/studies/study.h"
#include "engine/studies/upgrades.h"

namespace flowrel::studies {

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

struct Advice {
    UpgradePlan plan;
    /// False if no plan was found to reach the target; `plan` is then the most reliable one.
    bool reachesTarget = true;
    /// False: the plan is a heuristic's, since time ran out, the reliabilities are not exact, or more
    /// capacity can harm.
    bool isProvenBest = false;
    Figures before;
    /// By rising cost, each more reliable than all cheaper plans. Proven too, up to the cost of `plan`.
    std::vector<UpgradePlan> frontier;
};

/// `network` is the study's, perhaps with more candidates. Stopping it keeps the best plan so far.
Advice advise(Study& study, const Network& network, const UpgradeGoal& goal);

}  // namespace flowrel::studies
