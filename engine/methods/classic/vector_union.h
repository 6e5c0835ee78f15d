// The event that the state vector is at or above at least one of some vectors.
#pragma once

#include <string>
#include <vector>

#include "engine/boundary/state_vector.h"

namespace flowrel::methods::classic {

/// The states of a problem's components. For an upper boundary they are counted from the top, so that each
/// method is written once, for minimal vectors.
class StateSpace {
public:
    StateSpace(const Problem& problem, Side side);

    [[nodiscard]] Side side() const { return side_; }
    [[nodiscard]] std::size_t componentCount() const { return highest_.size(); }
    [[nodiscard]] const StateVector& highest() const { return highest_; }

    /// Of the states from `low` to `high`, summed so that a tiny one keeps its digits.
    [[nodiscard]] Probability mass(std::size_t component, StateIndex low, StateIndex high) const {
        Probability sum = 0;
        for (StateIndex state = low; state <= high; ++state) sum += probabilities_[component][state];
        return sum;
    }

    /// Between this space's numbering and the problem's, either way.
    [[nodiscard]] StateVector converted(const StateVector& states) const;
    [[nodiscard]] std::string text(const StateVector& states) const;

private:
    const Problem& problem_;
    Side side_;
    StateVector highest_;
    std::vector<std::vector<Probability>> probabilities_;
};

struct VectorUnion {
    /// From the problem's own vectors on that side.
    VectorUnion(const Problem& problem, Side side, std::vector<StateVector> boundary);
    /// Finds them first, in the first half of the run.
    VectorUnion(const Problem& problem, Side side, Level demand, const Run& run);

    StateSpace space;
    std::vector<StateVector> vectors;
};

}  // namespace flowrel::methods::classic
