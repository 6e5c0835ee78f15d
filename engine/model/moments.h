#pragma once

#include "engine/model/amount.h"

namespace flowrel {

/// The deviate that leaves 2.5% on each side.
constexpr double normalQuantile = 1.959963984540054;

/// The values that some samples gave for one figure. Those that gave 0 need not be added.
struct Moments {
    double sum = 0;
    double squares = 0;

    void add(double value) {
        sum += value;
        squares += value * value;
    }
    Moments& operator+=(const Moments& other) {
        sum += other.sum;
        squares += other.squares;
        return *this;
    }
};

/// The mean of a figure that is not negative, with its 95% interval. The interval is that of a gamma
/// distribution (after Wilson and Hilferty), which stays true where few samples gave anything. Where none
/// did, it reaches to what three samples of `most` would give.
Amount meanOf(const Moments& moments, double samples, double most);

/// The share of samples that had some outcome, with Wilson's 95% interval.
Amount shareOf(double some, double samples);

}  // namespace flowrel
