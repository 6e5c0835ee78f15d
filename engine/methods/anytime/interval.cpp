#include "engine/methods/anytime/interval.h"

#include <algorithm>
#include <cmath>
#include "engine/model/amount.h"

namespace flowrel::methods::anytime {

Figures estimateFrom(const Weights& failing, const Weights& working, double plainSamples) {
    constexpr double z = 1.959963984540054;
    const double total = failing.sum + working.sum;
    if (total == 0) return unknownFigures;
    const Probability fails = failing.sum / total;
    const Probability works = working.sum / total;
    // The variance of a ratio of sums, to first order.
    const double variance =
        (failing.squares * works * works + working.squares * fails * fails) / (total * total);
    const double samples = variance > 0 ? fails * works / variance : std::max(1.0, plainSamples);

    const double shrink = z * z / samples;
    const double centre = (fails + shrink / 2) / (1 + shrink);
    const double reach = std::sqrt(shrink * fails * works + shrink * shrink / 4) / (1 + shrink);
    return {works, fails, std::clamp(centre - reach, 0.0, fails), std::clamp(centre + reach, fails, 1.0)};
}

}  // namespace flowrel::methods::anytime
