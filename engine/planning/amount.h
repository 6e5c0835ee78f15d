#pragma once

#include <algorithm>

#include "flowrel/analysis.h"

namespace flowrel {

/// A figure with its bounds or its 95% interval. When it is exact, all three are equal.
struct Amount {
    double value = 0;
    double low = 0;
    double high = 0;

    static Amount exact(double value) { return {value, value, value}; }
    static Amount unreliabilityOf(const Figures& figures) {
        return {figures.unreliability, figures.unreliabilityLow, figures.unreliabilityHigh};
    }

    Amount& operator+=(const Amount& other) {
        value += other.value;
        low += other.low;
        high += other.high;
        return *this;
    }
    /// `factor` must not be negative.
    Amount operator*(double factor) const { return {value * factor, low * factor, high * factor}; }
};

/// a - b, where that is known not to be negative. A difference within the rounding of its terms is 0.
inline Amount excess(const Amount& a, const Amount& b) {
    const auto minus = [](double x, double y) { return x - y > 4e-15 * x ? x - y : 0; };
    return {minus(a.value, b.value), minus(a.low, b.high), minus(a.high, b.low)};
}

}  // namespace flowrel
