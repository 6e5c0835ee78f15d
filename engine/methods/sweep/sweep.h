// The exact frontier sweep: reduce, split into blocks, order each, and sweep it.
//
// Time and memory grow with the number of distinct cut tables in a layer, which is exponential in the
// network's width and does not depend on its length.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "engine/methods/reduced_question.h"
#include "engine/methods/sweep/pass.h"

namespace flowrel::methods::sweep {

/// The plans of a question's blocks, each made when it is first needed.
class BlockPlans {
public:
    explicit BlockPlans(const ReducedQuestion& question)
        : question_(question), plans_(question.blocks.size()) {}

    [[nodiscard]] const ReducedQuestion& question() const { return question_; }
    const Plan& of(std::size_t block, Run& run);
    /// The block's diagram, if the run's cache has it. It then needs no plan.
    [[nodiscard]] std::shared_ptr<const SweepDiagram> cached(std::size_t block, const Run& run) const;

private:
    const ReducedQuestion& question_;
    std::vector<std::optional<Plan>> plans_;
};

/// The exact answer, in the reduced levels.
Answer sweepBlocks(BlockPlans& plans, const std::function<void(const PassStatus&)>& onStep, Run& run);

}  // namespace flowrel::methods::sweep
