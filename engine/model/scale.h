// Exact arithmetic on decimal capacities, by counting in their greatest common step.
#pragma once

#include <cstdint>
#include <span>

#include <memory>
#include "engine/model/decimal.h"
#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

/// A capacity as a whole number of steps.
using Level = std::int64_t;

/// Leaves room to add a level up a few times over.
constexpr Level largestLevel = Level{1} << 59;

class Tiers;

/// The amounts cannot be counted in one step without overflow.
class TooFine : public InputError {
public:
    using InputError::InputError;
};

class Scale {
public:
    Scale() = default;
    /// The greatest step that divides all the finite values, or makeCompact() if their sum would then not fit
    /// a Level. A sum may hold each value up to `repeats` times.
    explicit Scale(std::span<const Capacity> values, double repeats = 1);
    /// Counts the same values in tiers. Throws TooFine.
    void makeCompact(std::span<const Capacity> values, double repeats);
    /// Whether levels are in proportion to capacities. In any case their sums compare as the capacities' do.
    [[nodiscard]] bool isEven() const { return !tiers_; }

    [[nodiscard]] Level floor(Capacity capacity) const;
    [[nodiscard]] Level ceil(Capacity capacity) const;
    [[nodiscard]] Capacity capacity(Level level) const;

private:
    [[nodiscard]] Level divide(Capacity capacity, bool roundUp) const;

    std::int64_t digits_ = 1;  ///< The step is digits_ * 10^exponent_.
    int exponent_ = 0;
    std::shared_ptr<const Tiers> tiers_;
};

}  // namespace flowrel
