#pragma once

#include "engine/model/twofold.h"

namespace flowrel {

/// A sum that keeps its rounding error, so that the order of many terms hardly matters.
class Sum {
public:
    Sum& operator+=(double term) {
        const Twofold next = Twofold::sum(total_, term);
        total_ = next.high;
        error_ += next.low;
        return *this;
    }
    Sum& operator+=(const Sum& other) {
        error_ += other.error_;
        return *this += other.total_;
    }

    [[nodiscard]] double value() const { return total_ + error_; }

private:
    double total_ = 0;
    double error_ = 0;
};

}  // namespace flowrel
