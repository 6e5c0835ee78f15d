#include "engine/time/cut_pool.h"

#include <algorithm>
#include <cmath>

#include <utility>
#include "engine/graph/supergraph.h"
#include "engine/time/supply_cut.h"

namespace flowrel::time {

Probability CutPool::Cut::chanceAt(double slack) const {
    return slack < 0 ? 1
                     : tails[static_cast<std::size_t>(
                           std::min(slack / bin, static_cast<double>(tails.size() - 1)))];
}

CutPool::CutPool(const Timeline& timeline, const Run& run)
    : timeline_(timeline),
      mostCuts_(std::clamp<std::size_t>(
          std::min<std::size_t>(run.memoryLimit() / 4, 200'000'000) / (32 * timeline.steps().hoursIn.size()),
          2, 300)),
      ceilings_(timeline.steps().seriesCount()),
      meanFactors_(ceilings_.size()),
      cutsWith_(timeline.componentCount()) {
    if (!timeline.rule().can(Ability::SinkDemands) || timeline.rule().dispatch == nullptr) return;
    skeleton_ = std::make_shared<const Problem>(graph::skeletonOf(timeline.network()));
    const Steps& steps = timeline.steps();
    const double most = timeline.mostDemand();
    for (Row row = 0; row < steps.rowCount(); ++row) {
        demandIn_.push_back(timeline.totalDemand(steps.factors(row)));
        for (std::size_t s = 0; s < ceilings_.size(); ++s) {
            const double factor = steps.factors(row)[s];
            if (factor > 0) ceilings_[s] = std::max(ceilings_[s], 2 * most / factor);
            meanFactors_[s] += factor * steps.hoursIn[row] / steps.allHours();
        }
    }
    if (const auto supply = supplyCutOf(*skeleton_)) startsWithSupply_ = add(*supply);
    seed(run);
    settle();
}

std::unique_ptr<graph::FlowDispatcher> CutPool::makeDispatcher(double headroom) const {
    return skeleton_ ? std::make_unique<graph::FlowDispatcher>(skeleton_, headroom * timeline_.mostDemand())
                     : nullptr;
}

// By Chernoff's bound a cut fails with a chance of at most exp(-a * slack), where each capacity counts as
// -log E exp(-a X) / a, for any aversion a. So the minimum cut under those capacities has the worst bound.
void CutPool::discount(graph::FlowDispatcher& flow, Factors factors, double aversion) const {
    for (std::size_t c = 0; c < timeline_.componentCount(); ++c) {
        const std::vector<Probability>& probabilities = timeline_.variables().probabilities[c];
        const auto capacity = [&](StateIndex state) {
            return nominal(static_cast<ComponentIndex>(c), state) * factors[timeline_.steps().seriesOf[c]];
        };
        double mean = 0;
        for (StateIndex s = 0; s < std::ssize(probabilities); ++s)
            mean += probabilities[s] * std::exp(-aversion * (capacity(s) - capacity(0)));
        flow.set(c, std::max(0.0, capacity(0) - std::log(mean) / aversion));
    }
}

void CutPool::seed(const Run& run) {
    constexpr int aversions = 14;
    const Steps& steps = timeline_.steps();
    const double most = timeline_.mostDemand();
    const std::size_t first = timeline_.componentCount();
    const std::size_t stride = 1 + (timeline_.amountCount() - first) * timeline_.amountCount() / 300'000;
    std::set<Row> rows{static_cast<Row>(std::ranges::max_element(demandIn_) - demandIn_.begin()),
                       timeline_.envelopes().rows.back()};
    if (startsWithSupply_) rows.insert(std::ranges::min(cuts_.front().slacks).second);
    const auto flow = makeDispatcher(4);
    for (const Row row : rows) {
        const Factors factors = steps.factors(row);
        for (int power = 0; power < aversions && most > 0; ++power) {
            discount(*flow, factors, std::pow(2.5, power) / most);
            for (AmountIndex a = first; a < timeline_.amountCount(); ++a)
                flow->set(a, timeline_.demand(a, factors));
            // A demand that nothing can meet puts its sink behind the cut.
            for (AmountIndex a = first + power % stride; a < timeline_.amountCount() && !run.expired();
                 a += stride) {
                flow->set(a, 3 * most);
                flow->unserved();
                add(flow->cut());
                flow->set(a, timeline_.demand(a, factors));
            }
        }
    }
}

void CutPool::findLosers(Cut& cut) const {
    const Variables& variables = timeline_.variables();
    const auto loss = [&](Degraded one) {
        return lossOf(one) * meanFactors_[timeline_.steps().seriesOf[one.component]];
    };
    for (const ComponentIndex c : cut.amounts) {
        if (c >= variables.componentCount() || loss({c, 0}) == 0) continue;
        Loser& loser = cut.losers.emplace_back(Loser{c});
        for (StateIndex s = 0; s <= variables.top(c); ++s) loser.losses.push_back(loss({c, s}));
    }
    for (ComponentIndex v = variables.componentCount(); v < variables.size(); ++v) {
        double all = 0;
        for (const ComponentIndex member : variables.members[v - variables.componentCount()])
            all += std::ranges::binary_search(cut.amounts, member) ? loss({member, 0}) : 0;
        if (all > 0) cut.losers.push_back({v, {all, 0}});
    }
}

void CutPool::findTails(Cut& cut) const {
    const double bins = std::clamp(8.0 * static_cast<double>(cut.losers.size()), 256.0, 1024.0);
    double all = 0;
    for (const Loser& loser : cut.losers) all += loser.losses.front();
    cut.bin = all > 0 ? all / bins : 1;
    std::vector<double> mass{1};
    for (const auto& [variable, losses] : cut.losers) {
        const auto shift = [&](double loss) { return static_cast<std::size_t>(std::round(loss / cut.bin)); };
        std::vector<double> next(mass.size() + shift(losses.front()));
        for (std::size_t s = 0; s < losses.size(); ++s) {
            const Probability probability = timeline_.variables().probabilities[variable][s];
            for (std::size_t i = 0, by = shift(losses[s]); i < mass.size(); ++i)
                next[i + by] += mass[i] * probability;
        }
        mass = std::move(next);
    }
    // The last bin also stands for any slack past it, which a profile above its mean may still use up.
    cut.tails.assign(mass.size(), mass.back());
    for (std::size_t i = mass.size() - 1; i-- > 1;) cut.tails[i - 1] = cut.tails[i] + mass[i];
}

void CutPool::findSlacks(Cut& cut) const {
    const Steps& steps = timeline_.steps();
    std::vector<double> atBest(steps.seriesCount());
    std::vector<double> losable(steps.seriesCount());
    const std::vector<double> zeros(steps.seriesCount());
    const std::vector<double> ones(steps.seriesCount(), 1);
    for (const ComponentIndex a : cut.amounts) {
        if (a >= timeline_.variables().componentCount()) continue;
        atBest[steps.seriesOf[a]] += nominal(a, timeline_.variables().top(a));
        losable[steps.seriesOf[a]] += lossOf({a, 0});
    }
    for (AmountIndex a = timeline_.componentCount(); a < timeline_.amountCount(); ++a) {
        if (std::ranges::binary_search(cut.amounts, static_cast<ComponentIndex>(a))) continue;
        atBest[0] -= timeline_.demand(a, zeros);
        atBest[steps.seriesOf[a]] -= timeline_.demand(a, ones) - timeline_.demand(a, zeros);
    }
    std::vector<std::size_t> used;
    for (std::size_t s = 0; s < atBest.size(); ++s) {
        if (atBest[s] != 0) used.push_back(s);
    }
    const double tolerance = graph::flowTolerance * timeline_.mostDemand();
    for (Row row = 0; row < steps.rowCount(); ++row) {
        double slack = 0;
        double most = 0;
        for (const std::size_t s : used) {
            slack += atBest[s] * steps.factors(row)[s];
            most += losable[s] * steps.factors(row)[s];
        }
        if (most - slack > tolerance) cut.slacks.emplace_back(slack, row);
    }
}

bool CutPool::add(std::vector<ComponentIndex> amounts) {
    if (!seen_.insert(amounts).second) return false;
    Cut cut{std::move(amounts)};
    findSlacks(cut);
    if (cut.slacks.empty()) return false;
    findLosers(cut);
    findTails(cut);
    for (const auto& [slack, row] : cut.slacks)
        cut.hours += cut.chanceAt(slack) * timeline_.steps().hoursIn[row];
    cuts_.push_back(std::move(cut));
    if (cuts_.size() >= 2 * mostCuts_) settle();
    return true;
}

void CutPool::settle() {
    constexpr double leastShare = 1e-7;
    if (cuts_.empty()) return;
    std::stable_sort(cuts_.begin() + 1, cuts_.end(),
                     [](const Cut& a, const Cut& b) { return a.hours > b.hours; });
    const double least = leastShare * std::ranges::max_element(cuts_, {}, &Cut::hours)->hours;
    while (cuts_.size() > mostCuts_ || (cuts_.size() > 1 && cuts_.back().hours < least)) cuts_.pop_back();
    for (auto& cuts : cutsWith_) cuts.clear();
    for (std::int32_t k = 0; k < std::ssize(cuts_); ++k) {
        if (!std::ranges::is_sorted(cuts_[k].slacks)) std::ranges::sort(cuts_[k].slacks);
        for (const ComponentIndex a : cuts_[k].amounts) {
            if (a < std::ssize(cutsWith_)) cutsWith_[a].push_back(k);
        }
    }
}

CutPool::Tester::Tester(const CutPool& pool)
    : pool_(pool),
      steadyLosses_(pool.cuts_.size()),
      varying_(pool.cuts_.size()),
      unserved_(pool.timeline_.steps().rowCount()) {}

void CutPool::Tester::test(std::span<const Degraded> degraded) {
    const Steps& steps = pool_.timeline_.steps();
    const double tolerance = graph::flowTolerance * pool_.timeline_.mostDemand();
    for (const Shortfall& one : atAny) unserved_[one.row] = 0;
    atFirst.clear();
    atAny.clear();
    for (const Degraded one : degraded) {
        const double loss = pool_.lossOf(one);
        for (const std::int32_t k : pool_.cutsWith_[one.component]) {
            if (steps.seriesOf[one.component] == 0) {
                steadyLosses_[k] += loss;
            } else {
                varying_[k].push_back(one);
            }
        }
    }
    for (std::size_t k = 0; k < steadyLosses_.size(); ++k) {
        const auto lossAt = [&, steady = std::exchange(steadyLosses_[k], 0)](Factors factors) {
            double loss = steady;
            for (const Degraded one : varying_[k])
                loss += pool_.lossOf(one) * factors[steps.seriesOf[one.component]];
            return loss;
        };
        const double most = lossAt(pool_.timeline_.highest());
        for (const auto& [slack, row] : pool_.cuts_[k].slacks) {
            if (most - slack <= tolerance) break;
            const double shortfall = (varying_[k].empty() ? most : lossAt(steps.factors(row))) - slack;
            if (shortfall <= tolerance) continue;
            if (k == 0) atFirst.push_back({row, shortfall});
            if (unserved_[row] == 0) atAny.push_back({row});
            unserved_[row] = std::max(unserved_[row], shortfall);
        }
        varying_[k].clear();
    }
    for (Shortfall& one : atAny) one.unserved = unserved_[one.row];
}

}  // namespace flowrel::time
