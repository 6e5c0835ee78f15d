#pragma once

#include "engine/methods/anytime/coarse_bounds.h"

namespace flowrel::methods::anytime {

/// Certified bounds from the fine step and, where there are many levels, from a coarse one too.
class Bounder {
public:
    explicit Bounder(sweep::BlockPlans& plans);

    /// Tightens until the run ends, memory runs out or the bounds meet. It can be called again with more
    /// time. `onImproved` gets each better answer.
    void tighten(Run& run, const AnswerSink& onImproved);

    /// In the reduced levels. From 0 to 1 before the first round.
    [[nodiscard]] const Answer& answer() const { return answer_; }
    [[nodiscard]] bool hasAnswer() const { return hasAnswer_; }
    /// Whether the bounds are as narrow as asked for, or rounding is most of what parts them.
    [[nodiscard]] bool isSettled(const Run& run) const;

private:
    void adopt(const std::optional<Answer>& latest, const AnswerSink& onImproved);
    [[nodiscard]] bool prefersCoarse() const;

    const ReducedQuestion& question_;
    Refinement fine_;
    std::optional<CoarseBounds> coarse_;
    double fineSeconds_ = 0;
    double coarseSeconds_ = 0;
    Answer answer_;
    bool hasAnswer_ = false;
};

}  // namespace flowrel::methods::anytime
