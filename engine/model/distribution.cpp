#include "engine/model/distribution.h"

#include <algorithm>
#include <cmath>

#include "engine/model/decimal.h"
#include "engine/model/sum.h"

namespace flowrel {
namespace {

Distribution twoStates(Capacity rating, Probability down, Probability up) {
    if (rating.value == 0) return {{rating, 1}};
    return {{{0}, down}, {rating, up}};
}

}  // namespace

Probability totalProbability(const Distribution& states) {
    Sum total;
    for (const State& state : states) total += state.probability;
    return total.value();
}

Capacity meanCapacity(const Distribution& states) {
    double mean = 0;
    for (const State& state : canonical(states)) mean += state.capacity.value * state.probability;
    return {mean};
}

Capacity highestCapacity(const Distribution& states) {
    Capacity highest;
    for (const State& state : states) {
        if (state.probability > 0) highest = std::max(highest, state.capacity);
    }
    return highest;
}

Capacity lowestCapacity(const Distribution& states) {
    Capacity lowest = highestCapacity(states);
    for (const State& state : states) {
        if (state.probability > 0) lowest = std::min(lowest, state.capacity);
    }
    return lowest;
}

Distribution canonical(const Distribution& states) {
    Distribution sorted = states;
    std::erase_if(sorted, [](const State& state) { return !(state.probability > 0); });
    std::ranges::stable_sort(sorted, {}, &State::capacity);
    const Probability total = totalProbability(sorted);
    Distribution merged;
    for (const State& state : sorted) {
        if (merged.empty() || merged.back().capacity != state.capacity) merged.push_back({state.capacity, 0});
        merged.back().probability += state.probability / total;
    }
    return merged;
}

std::optional<Message> faultOf(const Distribution& states) {
    if (states.empty()) return Text::tr("it has no capacity states");
    for (const State& state : states) {
        if (!(state.capacity.value >= 0)) return Text::tr("its capacity %1 is not 0 or more", state.capacity);
        if (!(state.probability >= 0 && state.probability <= 1 + sumTolerance)) {
            return Text::tr("its probability %1 is not between 0 and 1", state.probability);
        }
    }
    const Probability total = totalProbability(states);
    if (std::abs(total - 1) > sumTolerance + 1e-12)
        return Text::tr("its probabilities sum to %1, not 1", total);
    return std::nullopt;
}

Probability complement(Probability probability) {
    if (!(probability > 0.01 && probability < 1)) return 1 - probability;
    const auto [digits, exponent] = shortestDecimal(probability);
    return fromDecimal(std::to_string(std::llround(std::pow(10.0, -exponent)) - digits), exponent);
}

Distribution upOrDown(Capacity rating, Probability availability) {
    return twoStates(rating, complement(availability), availability);
}

Distribution byRepairTimes(Capacity rating, double mtbf, double mttr) {
    return twoStates(rating, mttr / (mtbf + mttr), mtbf / (mtbf + mttr));
}

Distribution byOutages(Capacity rating, double outagesPerYear, double hoursEach) {
    return byRepairTimes(rating, hoursPerYear, outagesPerYear * hoursEach);
}

Distribution parallelUnits(int count, Capacity each, Probability availability) {
    const Probability down = complement(availability);
    std::vector<Probability> working{1};
    for (int unit = 0; unit < count; ++unit) {
        working.push_back(0);
        for (std::size_t k = working.size() - 1; k > 0; --k) {
            working[k] = working[k] * down + working[k - 1] * availability;
        }
        working[0] *= down;
    }
    Distribution states;
    for (int k = 0; k < std::ssize(working); ++k) {
        states.push_back({{k == 0 ? 0 : withoutBinaryNoise(k * each.value)}, withoutBinaryNoise(working[k])});
    }
    return states;
}

}  // namespace flowrel
