#include "engine/model/transitions.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <numeric>

#include "engine/model/distribution.h"

namespace flowrel {
namespace {

using RateMatrix = std::vector<std::vector<double>>;

/// Grassmann, Taksar and Heyman's elimination, which never subtracts. None if some state has no way to the
/// first.
std::optional<std::vector<Probability>> longRunShares(RateMatrix rates) {
    for (std::size_t last = rates.size() - 1; last > 0; --last) {
        const double leaving = std::reduce(rates[last].begin(), rates[last].begin() + last);
        if (leaving == 0) return {};
        for (std::size_t from = 0; from < last; ++from) {
            const double weight = rates[from][last] /= leaving;
            for (std::size_t to = 0; weight > 0 && to < last; ++to)
                rates[from][to] += weight * rates[last][to];
        }
    }
    std::vector<Probability> shares(rates.size());
    shares[0] = 1;
    for (std::size_t to = 1; to < shares.size(); ++to) {
        for (std::size_t from = 0; from < to; ++from) shares[to] += shares[from] * rates[from][to];
    }
    const double total = std::reduce(shares.begin(), shares.end());
    for (Probability& share : shares) share /= total;
    return shares;
}

}  // namespace

std::optional<Message> faultOf(const Transitions& transitions) {
    for (const auto& [from, to, timesAYear] : transitions) {
        if (!(from.value >= 0 && to.value >= 0) || from == to)
            return Text::tr("its transition from %1 to %2 must join two different capacities of 0 or more",
                            from, to);
        if (!(timesAYear >= 0) || std::isinf(timesAYear))
            return Text::tr("its transition from %1 to %2 must happen 0 or more times a year", from, to);
    }
    return {};
}

std::optional<Message> disagreement(const Transitions& transitions, const Distribution& states) {
    if (states.empty()) return Text::tr("it has transitions, but no states");
    if (faultOf(states)) return {};  // That is reported by itself.

    // The likeliest state comes first, since every other must lead to it.
    Distribution chain = canonical(states);
    std::ranges::stable_sort(chain, std::greater(), &State::probability);
    std::map<Capacity, std::size_t> places;
    for (const State& state : chain) places.emplace(state.capacity, places.size());
    for (const Transition& transition : transitions) {
        for (const Capacity end : {transition.from, transition.to}) {
            if (places.emplace(end, chain.size()).second) chain.push_back({end, 0});
        }
    }
    constexpr std::size_t mostStates = 1000;
    if (chain.size() > mostStates)
        return Text::tr("its transitions were not checked, as it has over %1 states", mostStates);

    RateMatrix rates(chain.size(), std::vector<double>(chain.size()));
    for (const auto& [from, to, timesAYear] : transitions) rates[places[from]][places[to]] += timesAYear;
    const auto shares = longRunShares(std::move(rates));
    if (!shares)
        return Text::tr("its transitions do not lead from every state to the capacity %1", chain[0].capacity);
    for (std::size_t i = 0; i < chain.size(); ++i) {
        if (std::abs((*shares)[i] - chain[i].probability) <= shareTolerance) continue;
        return Text::tr(
            "its transitions give the capacity %1 a long-run share of %2, but its probability is %3",
            chain[i].capacity, (*shares)[i], chain[i].probability);
    }
    return {};
}

}  // namespace flowrel
