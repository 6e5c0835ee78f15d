// The transitions of a sweep, kept: a decision diagram with one level per component. It depends on the
// components' capacities but not on their probabilities.
#pragma once

#include <cstdint>
#include <vector>

#include "engine/graph/reduction.h"
#include "engine/methods/solver.h"

namespace flowrel::methods::sweep {

struct SweepDiagram {
    /// A target is a table of the next layer or, from `settled` up, an end.
    using Target = std::uint32_t;
    static constexpr Target settled = 1U << 31;  ///< Plus 0 for a flow below the range, 1 for its low end...
    static constexpr Target dropped = UINT32_MAX;
    static constexpr Target likeNextState = dropped - 1;  ///< Only while a layer is being made.

    struct Transitions {
        ComponentIndex component = 0;
        std::vector<Target> targets;  ///< By table, then by state.
        std::size_t tablesAfter = 0;
    };

    [[nodiscard]] static bool canHold(LevelRange levels) { return levels.high - levels.low < Level{1} << 30; }
    [[nodiscard]] Target end(Level flow) const {
        return settled + static_cast<Target>(std::max<Level>(0, flow - levels.low + 1));
    }
    [[nodiscard]] std::size_t bytes() const;

    LevelRange levels;
    std::vector<Transitions> layers;
};

/// The answer under the problem's probabilities, from a diagram that dropped nothing.
Answer evaluate(const SweepDiagram& diagram, const Problem& problem, const Run& run);

/// Bounds on the unreliability at one level: overall, and given each state of each component.
struct Conditionals {
    Probability overallLow = 0;
    Probability overallHigh = 0;
    graph::StateValues low;
    graph::StateValues high;
    /// Where nothing was dropped: by how much each state but the highest is riskier than the next.
    graph::StateValues gaps;
};

/// One pass forwards and one backwards over the diagram of a single level.
Conditionals conditionalsOf(const SweepDiagram& diagram, const Problem& problem, const Run& run);

}  // namespace flowrel::methods::sweep
