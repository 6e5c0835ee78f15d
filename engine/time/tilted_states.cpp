#include "engine/time/tilted_states.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace flowrel::time {
namespace {

std::size_t drawFrom(std::span<const double> upTo, Random& random) {
    return std::ranges::upper_bound(upTo.first(upTo.size() - 1), random.uniform() * upTo.back()) -
           upTo.begin();
}

/// The state at which so much probability from below is used up.
StateIndex stateAt(const std::vector<Probability>& probabilities, Probability below) {
    StateIndex state = 0;
    while (state + 2 < std::ssize(probabilities) && (below -= probabilities[state]) >= 0) ++state;
    return state;
}

}  // namespace

TiltedStates::TiltedStates(const Timeline& timeline, const CutPool& pool)
    : variables_(timeline.variables()), steps_(timeline.steps()), pool_(pool), lossesBy_(variables_.size()) {
    constexpr double leastShare = 2e-4;
    for (ComponentIndex v = 0; v < variables_.size(); ++v) {
        belowTop_.push_back(
            std::accumulate(variables_.probabilities[v].begin(), variables_.probabilities[v].end() - 1, 0.0));
        if (belowTop_[v] > 0) random_.push_back(v);
    }
    std::vector<double> chances(steps_.rowCount());
    for (std::size_t k = 0; k < pool.cuts().size(); ++k) {
        addTilts(k);
        for (const auto& [slack, row] : pool.cuts()[k].slacks) chances[row] += pool.cuts()[k].chanceAt(slack);
    }
    // Rare cuts get more than their share, since their weights are only rough.
    double total = 0;
    for (Tilt& tilt : tilts_) total += tilt.share = std::pow(tilt.share, 0.75);
    std::erase_if(tilts_, [&](const Tilt& tilt) { return tilt.share < leastShare * total; });
    total = 0;
    for (const Tilt& tilt : tilts_) tiltsUpTo_.push_back(total += tilt.share);
    const double tiltedShare = tilts_.empty() ? 0 : (timeline.rule().can(Ability::MaxFlow) ? 0.8 : 0.4);
    forcedShare_ = random_.empty() ? 0 : (1 - tiltedShare) / 2;
    plainShare_ = 1 - tiltedShare - forcedShare_;
    std::size_t lastCut = pool.cuts().size();
    for (Tilt& tilt : tilts_) {
        tilt.share *= tiltedShare / total;
        if (std::exchange(lastCut, tilt.cut) == tilt.cut) continue;
        for (const CutPool::Loser& loser : pool.cuts()[tilt.cut].losers)
            lossesBy_[loser.variable].emplace_back(tilt.cut, loser.losses.data());
    }
    total = 0;
    for (const Row row : steps_.rowOf) total += chances[row];
    double sum = 0;
    for (const Row row : steps_.rowOf)
        stepsUpTo_.push_back(sum += 1 / static_cast<double>(steps_.count()) +
                                    (total > 0 ? chances[row] / total : 0));
}

TiltedStates::Tilt TiltedStates::tiltOf(std::size_t cut, double strength, double& meanLoss) const {
    Tilt tilt{cut, strength};
    meanLoss = 0;
    for (const auto& [variable, losses] : pool_.cuts()[cut].losers) {
        double sum = 0;
        double lost = 0;
        for (std::size_t s = 0; s < losses.size(); ++s) {
            const double odds =
                variables_.probabilities[variable][s] * std::exp(strength * (losses[s] - losses.front()));
            tilt.upTo.push_back(sum += odds);
            lost += odds * losses[s];
        }
        tilt.logScale += std::log(sum) + strength * losses.front();
        meanLoss += lost / sum;
    }
    return tilt;
}

void TiltedStates::addTilts(std::size_t k) {
    constexpr double growth = 1.25;
    constexpr int mostStrengths = 80;
    const CutPool::Cut& cut = pool_.cuts()[k];
    double all = 0;
    for (const CutPool::Loser& loser : cut.losers) all += loser.losses.front();
    if (all == 0) return;
    auto row = cut.slacks.begin();
    double strength = 1 / all;
    for (int i = 0; i < mostStrengths && row != cut.slacks.end(); ++i, strength *= growth) {
        double meanLoss = 0;
        Tilt tilt = tiltOf(k, strength, meanLoss);
        const bool isLast = meanLoss > 0.9 * all || i + 1 == mostStrengths;
        // Losses come in lumps, so aim a little past the slack.
        const double aim = meanLoss - 0.4 * all / static_cast<double>(cut.losers.size());
        for (; row != cut.slacks.end() && (isLast || row->first < aim); ++row)
            tilt.share += cut.chanceAt(row->first) * steps_.hoursIn[row->second];
        if (tilt.share > 0) tilts_.push_back(std::move(tilt));
    }
}

void TiltedStates::draw(Random& random, StateVector& states, std::vector<Degraded>& degraded) const {
    constexpr StateIndex undrawn = -1;
    states.assign(variables_.size(), undrawn);
    const double way = random.uniform();
    if (way < forcedShare_) {
        const ComponentIndex v = random_[random.bits() % random_.size()];
        states[v] = stateAt(variables_.probabilities[v], random.uniform() * belowTop_[v]);
    } else if (way >= forcedShare_ + plainShare_ && !tilts_.empty()) {
        const Tilt& tilt = tilts_[drawFrom(tiltsUpTo_, random)];
        std::span<const double> upTo = tilt.upTo;
        for (const auto& [variable, losses] : pool_.cuts()[tilt.cut].losers) {
            states[variable] = static_cast<StateIndex>(drawFrom(upTo.first(losses.size()), random));
            upTo = upTo.subspan(losses.size());
        }
    }
    degraded.clear();
    for (const ComponentIndex v : random_) {
        if (states[v] == undrawn) {
            if (const double below = random.uniform(); below < belowTop_[v])
                degraded.push_back({v, stateAt(variables_.probabilities[v], below)});
        } else if (states[v] < variables_.top(v)) {
            degraded.push_back({v, states[v]});
        }
    }
}

double TiltedStates::weightOf(std::span<const Degraded> degraded, std::vector<double>& losses) const {
    losses.assign(pool_.cuts().size(), 0);
    double ratio = plainShare_;
    for (const auto [variable, state] : degraded) {
        ratio += forcedShare_ / static_cast<double>(random_.size()) / belowTop_[variable];
        for (const auto& [cut, byState] : lossesBy_[variable]) losses[cut] += byState[state];
    }
    for (const Tilt& tilt : tilts_)
        ratio += tilt.share * std::exp(tilt.strength * losses[tilt.cut] - tilt.logScale);
    return 1 / ratio;
}

std::pair<std::size_t, Probability> TiltedStates::drawStep(Random& random) const {
    const std::size_t step = drawFrom(stepsUpTo_, random);
    return {step, (stepsUpTo_[step] - (step > 0 ? stepsUpTo_[step - 1] : 0)) / stepsUpTo_.back()};
}

}  // namespace flowrel::time
