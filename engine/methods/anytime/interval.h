#pragma once

#include "flowrel/analysis.h"

namespace flowrel::methods::anytime {

/// The weights of some samples: their sum and the sum of their squares.
struct Weights {
    double sum = 0;
    double squares = 0;

    void add(double weight) {
        sum += weight;
        squares += weight * weight;
    }
    Weights& operator+=(const Weights& other) {
        sum += other.sum;
        squares += other.squares;
        return *this;
    }
};

/// The weighted share of failures with its 95% interval: Wilson's, at the number of plain samples that would
/// have the same variance. Where one outcome was never drawn, it rests on the `plainSamples` alone.
Figures estimateFrom(const Weights& failing, const Weights& working, double plainSamples);

}  // namespace flowrel::methods::anytime
