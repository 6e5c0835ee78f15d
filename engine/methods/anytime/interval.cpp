#include "engine/methods/anytime/interval.h"

#include <algorithm>
#include <cmath>
#include "engine/model/amount.h"

namespace flowrel::methods::anytime {

Figures estimateFrom(const Weights& failing, const Weights& working, double plainSamples) {
    const double total = failing.sum + working.sum;
    if (total == 0) return unknownFigures;
    const Probability fails = failing.sum / total;
    const Probability works = working.sum / total;
    // The variance of a ratio of sums, to first order.
    const double variance =
        (failing.squares * works * works + working.squares * fails * fails) / (total * total);
    const double samples = variance > 0 ? fails * works / variance : std::max(1.0, plainSamples);

    const Amount share = shareOf(fails * samples, samples);
    return {works, fails, std::min(fails, share.low), std::max(fails, share.high)};
}

}  // namespace flowrel::methods::anytime
