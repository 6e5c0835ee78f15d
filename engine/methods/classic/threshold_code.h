// Vectors as sets of bits, for the methods that take the greater of two vectors millions of times.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "engine/methods/classic/vector_union.h"

namespace flowrel::methods::classic {

using CodeWord = std::uint64_t;

/// A vector has one bit for each threshold that it reaches. The greater of two vectors (the operator ⊕) is
/// then their union. With each bit's probability taken given the bit below it, Pr(x ≥ vector) is a plain
/// product over the bits, and leaving out those of another vector gives the probability given that one.
class ThresholdCode {
public:
    ThresholdCode(const VectorUnion& events, const Run& run);

    [[nodiscard]] std::size_t words() const { return words_; }
    /// The union's vectors, one after the other.
    [[nodiscard]] const std::vector<CodeWord>& vectors() const { return vectors_; }
    [[nodiscard]] const CodeWord* vector(std::size_t index) const { return vectors_.data() + index * words_; }

    [[nodiscard]] Probability probability(const CodeWord* bits) const {
        Probability product = 1;
        for (std::size_t w = 0; w < words_; ++w) {
            for (CodeWord rest = bits[w]; rest != 0; rest &= rest - 1)
                product *= chances_[64 * w + std::countr_zero(rest)];
        }
        return product;
    }
    [[nodiscard]] bool isAtMost(const CodeWord* a, const CodeWord* b) const {
        CodeWord beyond = 0;
        for (std::size_t w = 0; w < words_; ++w) beyond |= a[w] & ~b[w];
        return beyond == 0;
    }

private:
    std::size_t words_ = 1;
    std::vector<Probability> chances_;
    std::vector<CodeWord> vectors_;
};

}  // namespace flowrel::methods::classic
