#include "engine/model/scale.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>
#include "engine/model/tiers.h"

namespace flowrel {
namespace {

__extension__ using Wide = __int128;

/// digits * 10^places, or a number past every level if that is too great.
Wide shifted(Wide digits, int places) {
    for (; places > 0 && digits < Wide{1} << 122; --places) digits *= 10;
    return digits;
}

}  // namespace

Scale::Scale(std::span<const Capacity> values, double repeats) {
    std::vector<Decimal> decimals;
    for (const Capacity value : values) {
        if (value.value != 0 && std::isfinite(value.value)) decimals.push_back(shortestDecimal(value.value));
    }
    if (decimals.empty()) return;
    const Decimal finest = std::ranges::min(decimals, {}, &Decimal::exponent);
    exponent_ = finest.exponent;
    Wide divisor = finest.digits;
    for (const Decimal& decimal : decimals) {
        for (Wide rest = shifted(decimal.digits, decimal.exponent - exponent_) % divisor; rest != 0;) {
            const Wide previous = std::exchange(divisor, rest);
            rest = previous % divisor;
        }
    }
    digits_ = static_cast<std::int64_t>(divisor);

    Wide total = 0;
    for (const Decimal& decimal : decimals) {
        total += shifted(decimal.digits, decimal.exponent - exponent_) / divisor;
        if (total < largestLevel) continue;
        makeCompact(values, repeats);
        return;
    }
}

void Scale::makeCompact(std::span<const Capacity> values, double repeats) {
    if (!tiers_) tiers_ = Tiers::of(values, repeats);
    if (tiers_) return;
    throw TooFine(
        Text::tr("The capacities need steps of %1, which is too fine beside the largest of them to count "
                 "exactly. Give a coarser step (--step).",
                 capacity(1)));
}

Level Scale::divide(Capacity capacity, bool roundUp) const {
    if (!std::isfinite(capacity.value)) return largestLevel;
    if (tiers_) return tiers_->level(capacity, roundUp);
    const Decimal decimal = shortestDecimal(capacity.value);
    const Wide dividend = shifted(decimal.digits, decimal.exponent - exponent_);
    const Wide divisor = shifted(digits_, exponent_ - decimal.exponent);
    const bool negative = capacity.value < 0;
    const Wide size = dividend / divisor + (roundUp != negative && dividend % divisor != 0 ? 1 : 0);
    return static_cast<Level>(std::min<Wide>(size, largestLevel)) * (negative ? -1 : 1);
}

Level Scale::floor(Capacity capacity) const {
    return divide(capacity, false);
}

Level Scale::ceil(Capacity capacity) const {
    return divide(capacity, true);
}

Capacity Scale::capacity(Level level) const {
    Wide digits = Wide{level} * digits_;
    const bool isShort = !tiers_ && digits < Wide{1'000'000'000'000'000};
    int exponent = exponent_;
    for (; digits > INT64_MAX; digits /= 10) ++exponent;
    Capacity nearest{tiers_ ? tiers_->value(level)
                            : fromDecimal(std::to_string(static_cast<std::int64_t>(digits)), exponent)};
    // A flow that misses a demand by less than a double can tell must not seem to meet it.
    if (!isShort && ceil(nearest) > level) nearest.value = std::nextafter(nearest.value, 0.0);
    return nearest;
}

}  // namespace flowrel
