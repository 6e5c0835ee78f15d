#include "engine/model/rising.h"

#include <algorithm>

namespace flowrel {
namespace {

/// The rising values that fit best, by pooling adjacent violators. A narrow interval weighs more.
std::vector<double> risingFit(const std::vector<Figures*>& figures) {
    struct Pool {
        double mean;
        double weight;
        std::size_t end;
    };
    std::vector<Pool> pools;
    for (const Figures* one : figures) {
        const double width = std::max(1e-140, one->unreliabilityHigh - one->unreliabilityLow);
        Pool pool{one->unreliability, 1 / (width * width), pools.empty() ? 1 : pools.back().end + 1};
        for (; !pools.empty() && pools.back().mean > pool.mean; pools.pop_back()) {
            pool.weight += pools.back().weight;
            pool.mean += (pools.back().mean - pool.mean) * (pools.back().weight / pool.weight);
        }
        pools.push_back(pool);
    }
    std::vector<double> values;
    for (const Pool& pool : pools) values.resize(pool.end, pool.mean);
    return values;
}

}  // namespace

void makeRising(const std::vector<Figures*>& figures, Kind kind) {
    const std::vector<double> values = risingFit(figures);
    // A bound holds for its neighbours too. The tightest of many 95% limits would miss too often, so there a
    // limit counts only at twice its distance.
    const double doubt = kind == Kind::Estimate ? 0.5 : 0;
    const std::size_t count = figures.size();
    std::vector<double> lows(count);
    std::vector<double> highs(count);
    double floor = 0;
    double ceiling = 1;
    for (std::size_t i = 0, j = count - 1; i < count; ++i, --j) {
        const auto reach = [&](std::size_t at) {
            return doubt * (figures[at]->unreliabilityHigh - figures[at]->unreliabilityLow);
        };
        floor = std::max(floor, figures[i]->unreliabilityLow - reach(i));
        ceiling = std::min(ceiling, figures[j]->unreliabilityHigh + reach(j));
        lows[i] = floor;
        highs[j] = ceiling;
    }
    for (std::size_t i = 0; i < count; ++i) {
        // An interval that lies wholly outside of what its neighbours allow moves there, and keeps its width.
        const double low = figures[i]->unreliabilityLow;
        const double high = figures[i]->unreliabilityHigh;
        const double shift =
            low == high ? 0 : (low >= highs[i] ? highs[i] - high : (high <= lows[i] ? lows[i] - low : 0));
        const bool isCut = low < high && lows[i] <= highs[i];
        lows[i] = std::max(low + shift, isCut ? lows[i] : 0);
        highs[i] = std::min(high + shift, isCut ? highs[i] : 1);
    }
    for (std::size_t i = 1, j = count - 2; i < count; ++i, --j) {
        highs[i] = std::max(highs[i], highs[i - 1]);
        lows[j] = std::min(lows[j], lows[j + 1]);
    }
    for (std::size_t i = 0; i < count; ++i) {
        Figures& one = *figures[i];
        const bool isExact =
            one.unreliabilityLow == one.unreliabilityHigh && highs[i] - lows[i] <= 1e-12 * highs[i];
        const double low = isExact ? highs[i] : std::min(lows[i], highs[i]);
        const double value = std::clamp(values[i], low, highs[i]);
        const double works = isExact || value == one.unreliability ? one.reliability : 1 - value;
        one = {i > 0 ? std::min(works, figures[i - 1]->reliability) : works, value, low, highs[i]};
    }
}

}  // namespace flowrel
