// Makes a problem smaller without changing the distribution of its flow up to a given level.
//
// It contracts edges that always suffice, drops those on no path, merges edges in series (minimum) and in
// parallel (sum), and divides by the common step. The merges are kept, so that what is known of a merged
// edge can be carried back to the original components.
#pragma once

#include <vector>

#include "engine/model/problem.h"

namespace flowrel::graph {

/// A value for each state of each component.
using StateValues = std::vector<std::vector<double>>;

class Reduction {
public:
    /// The flow with every component at its lowest level must be below `top`.
    Reduction(const Problem& original, Level top);

    /// No free edges; its source is 0 and its sink 1; levels saturate at reducedLevel(top).
    [[nodiscard]] const Problem& problem() const { return reduced_; }
    /// One level of the reduced problem is this many of the original's.
    [[nodiscard]] Level unit() const { return unit_; }
    [[nodiscard]] Level reducedLevel(Level level) const { return (level + unit_ - 1) / unit_; }

    /// At most how often the probability of a state vector has been rounded on its way here.
    [[nodiscard]] double roundings() const;

    /// From the mean of some quantity given each state of each reduced component, its mean given each state
    /// of each original one. Components that were dropped get `overall`.
    [[nodiscard]] StateValues expand(const StateValues& conditional, double overall,
                                     const Problem& original) const;

    /// The same for the gaps between each state's value and the next one's. They are summed directly, so that
    /// a tiny one keeps its digits.
    [[nodiscard]] StateValues expandGaps(const StateValues& gaps, const Problem& original) const;

    /// An original component, or two parts merged.
    struct Part {
        enum class Join { None, Series, Parallel };

        std::vector<Level> levels;
        std::vector<Probability> probabilities;
        Join join = Join::None;
        std::size_t first = 0;
        std::size_t second = 0;
    };

private:
    Level top_;
    Level unit_ = 1;
    std::size_t statesSaturated_ = 0;
    Problem reduced_;
    std::vector<Part> parts_;          ///< The original components first. A merge follows its parts.
    std::vector<std::size_t> partOf_;  ///< By reduced component.
};

}  // namespace flowrel::graph
