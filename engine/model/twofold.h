#pragma once

#include <cmath>

namespace flowrel {

/// A number as the sum of two doubles, good for 31 digits (Dekker, 1971). Boost.Multiprecision has none that
/// is quick enough for a loop over a whole diagram.
struct Twofold {
    double high = 0;
    double low = 0;

    static Twofold sum(double a, double b) {
        const double total = a + b;
        const double partOfB = total - a;
        return {total, (a - (total - partOfB)) + (b - partOfB)};
    }

    Twofold operator+(const Twofold& other) const {
        const Twofold highs = sum(high, other.high);
        return sum(highs.high, highs.low + (low + other.low));
    }
    Twofold operator-(const Twofold& other) const { return *this + Twofold{-other.high, -other.low}; }
    Twofold operator*(double factor) const {
        const double product = high * factor;
        return {product, std::fma(high, factor, -product) + low * factor};
    }
};

}  // namespace flowrel
