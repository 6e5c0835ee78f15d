// What the sweep, the bounds and sampling have in common: they work on the reduced problem.
#pragma once

#include <optional>

#include "engine/graph/blocks.h"
#include "engine/graph/reduction.h"
#include "engine/methods/solver.h"

namespace flowrel::methods {

/// The answer, if the flow is on the same side of each level in every state.
std::optional<Answer> foregoneAnswer(const Question& question, Method method);

/// A question that has no foregone answer, reduced.
struct ReducedQuestion {
    explicit ReducedQuestion(const Question& question);

    /// An answer about the reduced problem, in the levels of the original.
    [[nodiscard]] Answer restore(Answer answer) const;

    LevelRange originalLevels;
    graph::Reduction reduction;
    LevelRange levels;
    std::vector<graph::Block> blocks;
};

/// The figures of two independent systems that must both work.
Figures inSeries(const Figures& a, const Figures& b);
Answer inSeries(const std::vector<Answer>& answers);

/// The greatest width of an answer's intervals, each as a fraction of its upper end.
double relativeWidth(const Answer& answer);
/// The same, as a probability.
double absoluteWidth(const Answer& answer);

}  // namespace flowrel::methods
