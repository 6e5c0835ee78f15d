#pragma once

#include <cmath>

namespace flowrel {

/// A sum that keeps its rounding error (Neumaier), so that the order of many terms hardly matters.
class Sum {
public:
    Sum& operator+=(double term) {
        const double next = total_ + term;
        error_ += std::abs(total_) >= std::abs(term) ? (total_ - next) + term : (term - next) + total_;
        total_ = next;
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
