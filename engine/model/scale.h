// Exact arithmetic on decimal capacities, by counting in their greatest common step.
#pragma once

#include <cstdint>
#include <span>

#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

/// A capacity as a whole number of steps.
using Level = std::int64_t;

/// The amounts cannot be counted in one step without overflow.
class TooFine : public InputError {
public:
    using InputError::InputError;
};

class Scale {
public:
    Scale() = default;
    /// The greatest step that divides all the finite values. Throws TooFine if their sum would then
    /// not fit a Level.
    explicit Scale(std::span<const Capacity> values);

    [[nodiscard]] Level floor(Capacity capacity) const;
    [[nodiscard]] Level ceil(Capacity capacity) const;
    [[nodiscard]] Capacity capacity(Level level) const;

private:
    [[nodiscard]] Level divide(Capacity capacity, bool roundUp) const;

    std::int64_t digits_ = 1;  ///< The step is digits_ * 10^exponent_.
    int exponent_ = 0;
};

/// The nearest double to the value written with 15 digits: 0.1 * 3 gives 0.3.
double withoutBinaryNoise(double value);

}  // namespace flowrel
