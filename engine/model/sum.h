#pragma once

namespace flowrel {

/// A sum that keeps its rounding error (Knuth's two-sum), so that the order of many terms hardly matters.
class Sum {
public:
    Sum& operator+=(double term) {
        const double next = total_ + term;
        const double partOfTerm = next - total_;
        error_ += (total_ - (next - partOfTerm)) + (term - partOfTerm);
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
