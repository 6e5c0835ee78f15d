// The sweep along a tree decomposition. docs/engine.md explains the method.
//
// A town's pipes branch like a tree with loops in it. Any one front across them is wide, but the boundaries
// in a tree decomposition are narrow. It takes shared risks as they are, and answers for one level at a time.
#pragma once

#include <deque>

#include "engine/methods/tree/part_sweep.h"

namespace flowrel::methods::tree {

class TreeSweep {
public:
    /// For the levels of the range that are multiples of `unit`, and its high end. The problem must outlive
    /// it.
    TreeSweep(const Question& question, Level unit, Goal goal);

    /// Of the links that matter, the share whose capacity never binds.
    [[nodiscard]] double ampleShare() const;
    /// False if a part is too wide. The rest may be called only after it said true.
    bool plan(const Run& run,
              const std::function<std::optional<JoinTree>(Part, const Run&)>& planner = planTree);
    /// Of an exact pass, on one thread. It is seldom too low, and often far too high.
    [[nodiscard]] double predictedSeconds() const;

    /// The most vertices on any step's boundary.
    [[nodiscard]] int width() const;

    /// Parts that came out exact before are not swept again. Throws BudgetExceeded or Cancelled.
    Answer pass(TreePassOptions options, Run& run);
    /// Of the last pass.
    [[nodiscard]] double pairsJoined() const { return pairs_; }

private:
    struct Planned {
        std::size_t level = 0;  ///< Its place in `levels_`.
        JoinTree tree;
        std::unique_ptr<Algebra> algebra;
        std::optional<PartAnswer> answer;
    };

    [[nodiscard]] Answer answerOfParts() const;
    void addStates(Answer& answer) const;

    const Problem& problem_;
    Goal goal_;
    std::vector<Level> levels_;
    std::deque<Planned> parts_;
    double pairs_ = 0;
};

}  // namespace flowrel::methods::tree
