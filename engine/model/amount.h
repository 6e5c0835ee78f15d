#pragma once

#include <algorithm>
#include <cmath>

#include <limits>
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

/// The most that so many roundings can change a sum of products of positive terms, as a share of it: γ(n) in
/// Higham's analysis. A few more are counted for the compensated sums at the end.
inline double roundingMargin(double roundings) {
    const double worst = (roundings + 8) * std::numeric_limits<double>::epsilon() / 2;
    return worst / (1 - 2 * worst);
}

inline Figures withRoundingMargin(Figures figures, double roundings) {
    const double margin = roundingMargin(roundings);
    if (figures.reliability > 0) figures.unreliabilityLow *= 1 - margin;
    figures.unreliabilityHigh = std::min(1.0, figures.unreliabilityHigh * (1 + margin));
    return figures;
}

/// Anything from safe to failed.
constexpr Figures unknownFigures{0.5, 0.5, 0, 1};

/// Whether these can be the figures of any system.
inline bool isSound(const Figures& figures) {
    constexpr double slack = 1e-9;
    return figures.unreliabilityLow >= 0 && figures.unreliabilityHigh <= 1 + slack &&
           figures.unreliabilityLow <= figures.unreliability * (1 + slack) &&
           figures.unreliability <= figures.unreliabilityHigh * (1 + slack) &&
           std::abs(figures.reliability + figures.unreliability - 1) <= slack;
}

/// Of amounts that are not negative. None if the divisor is 0.
inline std::optional<Amount> quotient(const Amount& dividend, const Amount& divisor) {
    if (divisor.value == 0) return {};
    return Amount{dividend.value / divisor.value, dividend.low / divisor.high,
                  divisor.low > 0 ? dividend.high / divisor.low : HUGE_VAL};
}

/// The width of an amount's range as a share of its upper end.
inline double widthOf(const Amount& amount) {
    return amount.high > 0 ? 1 - amount.low / amount.high : 0;
}

/// a - b, of either sign. A difference within the rounding of its terms is 0.
inline Amount difference(const Amount& a, const Amount& b) {
    const auto minus = [](double x, double y) { return std::abs(x - y) > 1e-13 * x ? x - y : 0; };
    return {minus(a.value, b.value), minus(a.low, b.high), minus(a.high, b.low)};
}

/// a - b, where that is known not to be negative. A difference within the rounding of its terms is 0.
inline Amount excess(const Amount& a, const Amount& b) {
    const auto minus = [](double x, double y) { return x - y > 4e-15 * x ? x - y : 0; };
    return {minus(a.value, b.value), minus(a.low, b.high), minus(a.high, b.low)};
}

}  // namespace flowrel
