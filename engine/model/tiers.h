// Exact levels for amounts that no one step can count in 64 bits, such as 1e20 beside 10, or 1/3 beside 1000.
//
// Each amount is a multiple of a unit plus a remainder, and all remainders together are less than half the
// unit. Sums then compare by their multiples first, so the unit may shrink until it just outweighs the
// remainders, which are counted in the same way. The idea is Frank and Tardos's (1987).
#pragma once

#include "engine/model/scale.h"

namespace flowrel {

class Tiers {
public:
    /// Null if the levels would still be too great.
    static std::shared_ptr<const Tiers> of(std::span<const Capacity> values, double repeats);

    virtual ~Tiers() = default;
    [[nodiscard]] virtual Level level(Capacity capacity, bool roundUp) const = 0;
    [[nodiscard]] virtual double value(Level level) const = 0;
};

/// The multiple of `step` at or above the amount, or at or below it.
Capacity multipleOf(Capacity step, Capacity amount, bool roundUp);

}  // namespace flowrel
