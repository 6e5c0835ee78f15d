// When the sweep along a tree is used, and how it spends its time.
#pragma once

#include "engine/methods/anytime/refinement.h"
#include "engine/methods/tree/tree_sweep.h"

namespace flowrel::methods::anytime {

/// Answers the same question in another way.
using Otherwise = std::function<Answer(Run&)>;

/// Whether the method may sweep along a tree for this problem.
bool allowsTree(Method method, const Problem& problem);

class AlongTree {
public:
    /// The question's flows are multiples of `unit`. It must outlive this.
    AlongTree(const Question& question, tree::Goal goal, Level unit)
        : question_(question), goal_(goal), unit_(unit) {}

    /// Of the links that matter, the share whose capacity never binds.
    double ampleShare();
    /// Infinite if it is too wide, or has too many levels.
    double predictedSeconds(const Run& run);
    /// Whether it is predicted to beat the sweep along these paths.
    bool beats(sweep::BlockPlans& paths, Run& run);

    /// None if it is forecast not to fit the run's budgets, or does not.
    std::optional<Answer> exact(Run& run);
    /// Tightens bounds until they are `enough`, as precise as the run asks for, or a budget ends. It can be
    /// called again.
    const std::optional<Answer>& bound(Run& run, double enough);
    /// Bounds for as long as they promise to serve. If they do not, the narrower of them and the other
    /// answer.
    Answer boundOr(const Otherwise& otherwise, Run& run);
    [[nodiscard]] bool isSettled(const Run& run, double enough) const;

private:
    tree::TreeSweep* sweep();

    const Question& question_;
    tree::Goal goal_;
    Level unit_;
    std::optional<tree::TreeSweep> sweep_;
    std::optional<double> predictedSeconds_;
    ThresholdSchedule schedule_{30};
    std::optional<Answer> bounds_;
};

/// Along a tree if the question has many sinks that only need to be reached, or many shared risks.
Answer treeFirst(const Question& question, tree::Goal goal, const Otherwise& otherwise, Run& run);

/// Every sink's own figures from one pass up and one back. None if that is out of reach.
std::optional<Answer> solveEachSink(const Question& question, Run& run);

/// The widest of an answer's figures, as a share of its upper end. Those of a component count by the whole's
/// scale, if they are far below it.
double widestFigure(const Answer& answer);

}  // namespace flowrel::methods::anytime
