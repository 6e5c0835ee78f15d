#include "engine/methods/sweep/planner.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "engine/methods/parallel.h"
#include "engine/methods/sweep/order.h"
#include "engine/methods/sweep/pass.h"

namespace flowrel::methods::sweep {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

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
        return plan.costPerTable() * static_cast<double>(runPass(plan, {.onStep = watch}, trial).totalTables);
    } catch (const Enough& enough) {
        return plan.costPerTable() * enough.forecast;
    } catch (const BudgetExceeded&) {
        return never;
    }
}

}  // namespace

Plan choosePlan(const Problem& problem, LevelRange levels, Run& run) {
    std::vector<RankedOrder> orders = proposeOrders(LayerModel(problem, levels.high), run);
    Plan best{&problem, levels};
    if (orders.empty()) return best;

    constexpr double trialShare = 0.06;
    // A shorter trial forecasts worse than the model does.
    constexpr double leastTrial = 60000;
    const double predicted = std::exp(orders.front().logCost);
    const double mostTables = tablesPerSecond * std::min(1.0, run.secondsLeft() / 25);
    const double allTrials = predicted > 1e4 * mostTables ? 0 : std::min(trialShare * predicted, mostTables);
    const auto trialCount = std::min(orders.size(), static_cast<std::size_t>(allTrials / leastTrial));

    const auto rivalCount = std::ranges::count_if(
        orders, [&](const RankedOrder& order) { return order.logCost <= orders.front().logCost + 2; });
    std::vector<double> costs(std::min<std::size_t>(trialCount, rivalCount), never);
    if (costs.size() > 1) {
        Team team(std::min<unsigned>(run.threads(), costs.size()));
        team.forEach(costs.size(), [&](std::size_t i) {
            const Run trial = run.oneOf(team.size());
            const Plan plan = makePlan(problem, levels, orders[i].order, trial);
            costs[i] =
                trialCost(plan, allTrials / static_cast<double>(trialCount) / plan.costPerTable(), trial);
        });
        std::swap(orders.front(), orders[std::ranges::min_element(costs) - costs.begin()]);
    }
    for (const RankedOrder& order : orders) {
        best = makePlan(problem, levels, order.order, run);
        if (best.representation != Representation::TooWide) break;
    }
    return best;
}

}  // namespace flowrel::methods::sweep
