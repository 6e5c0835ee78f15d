#pragma once

#include "engine/methods/solver.h"
#include "engine/methods/sweep/pass.h"
#include "engine/methods/tree/join.h"

namespace flowrel::methods::tree {

/// What a component's states do to its own part.
struct ComponentFigures {
    ComponentIndex component = 0;
    std::vector<Amount> given;
    std::vector<Amount> effects;  ///< As in Answer.
};

struct PartAnswer {
    Figures figures = Figures::exact(1, 0);  ///< Not under Goal::EachSink.
    bool isExact = true;
    std::vector<ComponentFigures> components;
    std::vector<std::pair<std::size_t, Figures>> sinks;  ///< By their numbers.
    std::size_t peakRows = 0;
    double pairs = 0;
    double roundings = 0;
};

struct TreePassOptions {
    Probability threshold = 0;  ///< Pairs of rows that are less likely are dropped into the bounds.
    std::size_t bytesHeld = 0;
    /// Called before each long join. It may throw to end the pass.
    std::function<void(const sweep::PassStatus&)> onStep;
};

/// One pass up the tree, and one back if the part's goal needs it. Throws BudgetExceeded or Cancelled.
PartAnswer sweepPart(const JoinTree& tree, const Algebra& algebra, const TreePassOptions& options,
                     JoinWorkers& workers, const Run& run);

}  // namespace flowrel::methods::tree
