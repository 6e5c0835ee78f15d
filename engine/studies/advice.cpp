#include "engine/studies/advice.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>
#include <tuple>

#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/model/scale.h"

namespace flowrel::studies {
namespace {

/// Unreliabilities this close differ only by rounding.
constexpr double tie = 1e-12;

/// The least distribution that is at least as good as both.
Distribution envelope(const Distribution& a, const Distribution& b) {
    std::map<Capacity, std::pair<Probability, Probability>> both;
    for (const State& state : canonical(a)) both[state.capacity].first = state.probability;
    for (const State& state : canonical(b)) both[state.capacity].second = state.probability;
    Distribution best;
    std::pair<Probability, Probability> atMost;
    for (const auto& [capacity, probabilities] : both) {
        const Probability before = std::min(atMost.first, atMost.second);
        atMost = {atMost.first + probabilities.first, atMost.second + probabilities.second};
        best.push_back({capacity, std::min(atMost.first, atMost.second) - before});
    }
    return best;
}

class Adviser {
public:
    Adviser(Study& study, const Network& network, const UpgradeGoal& goal)
        : study_(study),
          network_(network),
          candidates_(network.upgrades),
          goal_(goal),
          run_(study.run()),
          costLimit_(goal.budget.value_or(std::numeric_limits<double>::infinity())) {
        requireSoundUpgrades(network);
    }

    Advice advise() && {
        advice_.before = evaluate({});
        try {
            const std::vector<std::size_t> order = addGreedily();
            if (isExact_ && study_.can(Ability::Monotone)) {
                branch({}, order, 0, 1);
                advice_.isProvenBest = isExact_;
            }
        } catch (const Cancelled&) {
        } catch (const BudgetExceeded&) {
        }
        const auto reaching = std::ranges::find_if(
            advice_.frontier, [&](const UpgradePlan& plan) { return reachesTarget(plan.figures); });
        advice_.plan = reaching != advice_.frontier.end() ? *reaching : advice_.frontier.back();
        advice_.reachesTarget = !goal_.targetReliability || reaching != advice_.frontier.end();

        return std::move(advice_);
    }

private:
    [[nodiscard]] bool reachesTarget(const Figures& figures) const {
        return goal_.targetReliability && figures.unreliabilityHigh <= allowedRisk(*goal_.targetReliability);
    }

    [[nodiscard]] double costOf(const UpgradeSet& set) const {
        double cost = 0;
        for (const std::size_t index : set) cost += candidates_[index].cost;
        return withoutBinaryNoise(cost);
    }

    static UpgradeSet with(UpgradeSet set, std::size_t index) {
        set.insert(std::ranges::lower_bound(set, index), index);
        return set;
    }

    [[nodiscard]] bool canAdd(const UpgradeSet& set, std::size_t index) const {
        const auto bars = [&](std::size_t other) {
            return other == index || exclude(candidates_[other], candidates_[index]);
        };
        return std::ranges::none_of(set, bars) && costOf(with(set, index)) <= costLimit_;
    }

    Figures solveOnce(const Network& network) {
        const bool isFirst = advice_.frontier.empty();
        if (!isFirst) run_.checkpoint();
        // Enough for the greedy search to take a few steps, should every solve use all its time.
        Run part = TimeShares(run_.quiet(), static_cast<double>(4 * candidates_.size() + 1)).next();
        const Solution solution = analysis::solveWithin(network, part);
        if (!isFirst && solution.kind != Kind::Exact) run_.checkpoint();
        study_.note(solution);
        isExact_ = isExact_ && solution.kind == Kind::Exact;
        return solution.figures;
    }

    Figures evaluate(const UpgradeSet& set) {
        if (const auto known = known_.find(set); known != known_.end()) return known->second;
        const Figures figures = known_[set] = solveOnce(applyUpgrades(network_, set));
        const UpgradePlan plan{set, costOf(set), figures};
        if (!isMatched(plan.cost, figures)) {
            std::vector<UpgradePlan>& frontier = advice_.frontier;
            std::erase_if(frontier,
                          [&](const UpgradePlan& other) { return matches(plan, other.cost, other.figures); });
            frontier.insert(std::ranges::lower_bound(frontier, plan.cost, {}, &UpgradePlan::cost), plan);
        }
        if (reachesTarget(figures)) costLimit_ = std::min(costLimit_, plan.cost);
        return figures;
    }

    static bool matches(const UpgradePlan& plan, double cost, const Figures& figures) {
        return plan.cost <= cost && plan.figures.unreliability <= figures.unreliability * (1 + tie) &&
               plan.figures.reliability >= figures.reliability * (1 - tie);
    }

    [[nodiscard]] bool isMatched(double cost, const Figures& figures) const {
        return std::ranges::any_of(advice_.frontier,
                                   [&](const UpgradePlan& plan) { return matches(plan, cost, figures); });
    }

    /// Adds the upgrade with the most gain for its cost, again and again. Returns all the candidates, those
    /// that it took first.
    std::vector<std::size_t> addGreedily() {
        std::vector<std::size_t> order(candidates_.size());
        std::iota(order.begin(), order.end(), 0);
        UpgradeSet set;
        for (auto next = order.begin(); next != order.end(); ++next) {
            const Probability present = evaluate(set).unreliability;
            auto best = order.end();
            double bestRate = 0;
            for (auto candidate = next; candidate != order.end(); ++candidate) {
                if (!canAdd(set, *candidate)) continue;
                const double gain = present * (1 - tie) - evaluate(with(set, *candidate)).unreliability;
                const double rate = gain / std::max(candidates_[*candidate].cost, 1e-300);
                if (rate > bestRate) std::tie(best, bestRate) = std::pair(candidate, rate);
                if (!isExact_) run_.reportTime();
            }
            if (best == order.end()) break;
            std::rotate(next, best, best + 1);
            set = with(set, *next);
        }
        return order;
    }

    /// No choice among the `open` upgrades does better than this network.
    [[nodiscard]] Network atBest(const UpgradeSet& set, const std::vector<std::size_t>& open) const {
        UpgradeSet built = set;
        for (const std::size_t index : open) {
            if (candidates_[index].action != Upgrade::Action::Replace) built = with(built, index);
        }
        Network best = applyUpgrades(network_, built);
        for (const std::size_t index : open) {
            if (candidates_[index].action != Upgrade::Action::Replace) continue;
            Distribution& states = *statesOf(best, candidates_[index].target);
            if (!states.empty()) states = envelope(states, candidates_[index].states);
        }
        return best;
    }

    void branch(const UpgradeSet& set, std::vector<std::size_t> open, double progress, double span) {
        while (true) {
            run_.report(progress);
            std::erase_if(open, [&](std::size_t index) { return !canAdd(set, index); });
            if (open.empty()) return;
            const std::size_t cheapest =
                std::ranges::min(open, {}, [&](std::size_t index) { return candidates_[index].cost; });
            if (open.size() > 2 && isMatched(costOf(with(set, cheapest)), solveOnce(atBest(set, open))))
                return;
            const UpgradeSet larger = with(set, open.front());
            open.erase(open.begin());
            evaluate(larger);
            span /= 2;
            branch(larger, open, progress, span);
            progress += span;
        }
    }

    Study& study_;
    const Network& network_;
    const std::vector<Upgrade>& candidates_;
    UpgradeGoal goal_;
    Run run_;
    double costLimit_;
    std::map<UpgradeSet, Figures> known_;
    Advice advice_;
    bool isExact_ = true;
};

}  // namespace

Advice advise(Study& study, const Network& network, const UpgradeGoal& goal) {
    if (network.upgrades.empty())
        throw InputError(Text::tr("There are no candidate upgrades to choose from."));
    if (goal.budget && !(*goal.budget >= 0)) throw InputError(Text::tr("The budget must be 0 or more."));
    if (goal.targetReliability && !(*goal.targetReliability > 0 && *goal.targetReliability <= 1)) {
        throw InputError(Text::tr("The target reliability must be above 0 and at most 1."));
    }
    return Adviser(study, network, goal).advise();
}

}  // namespace flowrel::studies
