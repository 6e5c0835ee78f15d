#include "engine/methods/sweep/planner.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "engine/methods/sweep/order.h"
#include "engine/methods/sweep/pass.h"

namespace flowrel {
namespace {

constexpr double tablesPerSecond = 1.5e7;
constexpr double never = std::numeric_limits<double>::infinity();

/// Wide cut tables take longer each.
double costPerTable(const Plan& plan) {
    return plan.representation == Representation::Partitions
               ? 1
               : 1 + std::ldexp(plan.cellBits() > 8 ? plan.cellBits() / 8 : 1, plan.width - 8);
}

/// The whole sweep's cost, as forecast after its first `tables` tables.
double trialCost(const Plan& plan, double tables, const Run& run) {
    struct Enough {
        double forecast;
    };
    const auto watch = [&](const PassStatus& status) {
        if (status.tablesDone + status.lastLayer > tables)
            throw Enough{status.tablesDone + status.tablesToGo};
    };
    try {
        Run trial = run.quiet();
        return costPerTable(plan) * static_cast<double>(runPass(plan, {.onStep = watch}, trial).totalTables);
    } catch (const Enough& enough) {
        return costPerTable(plan) * enough.forecast;
    } catch (const BudgetExceeded&) {
        return never;
    }
}

}  // namespace

Plan choosePlan(const Problem& problem, LevelRange levels, Run& run) {
    const std::vector<RankedOrder> orders = proposeOrders(LayerModel(problem, levels.high), run);
    Plan best{&problem, levels};
    if (orders.empty()) return best;

    constexpr double trialShare = 0.06;
    constexpr double leastTrial = 2500;
    const double predicted = std::exp(orders.front().logCost);
    const double mostTables = tablesPerSecond * std::min(1.0, run.secondsLeft() / 25);
    const double allTrials = predicted > 1e4 * mostTables ? 0 : std::min(trialShare * predicted, mostTables);
    const auto trialCount = std::min(orders.size(), static_cast<std::size_t>(allTrials / leastTrial));

    double bestCost = never;
    for (std::size_t i = 0; i < orders.size(); ++i) {
        const bool hasPlan = best.representation != Representation::TooWide;
        if (hasPlan && (i >= trialCount || orders[i].logCost > orders.front().logCost + 2)) break;
        Plan plan = makePlan(problem, levels, orders[i].order, run);
        if (plan.representation == Representation::TooWide) continue;
        const double cost =
            trialCount > 1
                ? trialCost(plan, allTrials / static_cast<double>(trialCount) / costPerTable(plan), run)
                : 0;
        if (hasPlan && cost >= bestCost) continue;
        best = std::move(plan);
        bestCost = cost;
    }
    return best;
}

}  // namespace flowrel
