// Zuo, Tian and Huang's recursive sum of disjoint products (2007):
//     PrU(y1 … yL) = Σ TMi,   TMi = Pr(x ≥ yi) − PrU(y1 ⊕ yi … y(i−1) ⊕ yi),
// where each inner list is first simplified by dropping every vector that lies above another.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "engine/methods/classic/threshold_code.h"

namespace flowrel::methods::classic {

class Rsdp {
public:
    Rsdp(const ThresholdCode& code, Run& run) : code_(code), run_(run), words_(code.words()) {}

    /// Takes the number of a vector, its own probability and its term.
    using TermVisitor = std::function<void(std::size_t, Probability, Probability)>;

    /// Of coded vectors, one after the other.
    Probability unionOf(const std::vector<CodeWord>& vectors, const TermVisitor& visit = {});
    /// The same for the vectors a ⊕ b, over all a of one list and b of another.
    Probability intersectionOf(const std::vector<CodeWord>& some, const std::vector<CodeWord>& others);

    [[nodiscard]] std::uint64_t termCount() const { return termCount_; }

private:
    Probability overlap(std::size_t first, std::size_t own, std::size_t depth);
    Probability unionFrom(std::size_t first, std::size_t depth);
    CodeWord* spare();
    void keepSpare(std::size_t first);

    const ThresholdCode& code_;
    Run& run_;
    std::size_t words_;
    std::vector<CodeWord> stack_;  ///< The lists of all the calls under way.
    std::size_t top_ = 0;
    std::uint64_t termCount_ = 0;
};

}  // namespace flowrel::methods::classic
