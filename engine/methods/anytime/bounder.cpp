#include "engine/methods/anytime/bounder.h"

namespace flowrel::methods::anytime {

Bounder::Bounder(sweep::BlockPlans& plans)
    : question_(plans.question()),
      fine_(plans),
      answer_{provenanceOf(Method::Bounds, Kind::Bounds, 0, sweep::tablesUnit(), true),
              {{question_.levels.high, unknownFigures}}} {}

bool Bounder::isSettled(const Run& run) const {
    return answer_.kind == Kind::Exact || run.isPreciseEnough(relativeWidth(answer_)) ||
           relativeWidth(answer_) < std::max(1e-13, 3 * roundingMargin(answer_.roundings));
}

// The coarse step gets a fifth of the time while the fine bounds are wide, and half while it is ahead.
bool Bounder::prefersCoarse() const {
    if (question_.levels.high <= 2 * CoarseBounds::coarseTop || !fine_.answer()) return false;
    const double fineWidth = relativeWidth(*fine_.answer());
    const std::optional<Answer> coarse = coarse_ ? coarse_->answer() : std::nullopt;
    const bool isAhead = coarse && relativeWidth(*coarse) < fineWidth;
    return fineSeconds_ > 0.02 && fineWidth > 0.01 && coarseSeconds_ < fineSeconds_ / (isAhead ? 1 : 4);
}

void Bounder::tighten(Run& run, const AnswerSink& onImproved) {
    const double start = run.secondsSpent();
    bool fineGoesOn = true;
    bool coarseGoesOn = question_.levels.high > 2 * CoarseBounds::coarseTop;
    while (!isSettled(run) && !run.expired()) {
        const double before = run.secondsSpent();
        if (coarseGoesOn && (prefersCoarse() || (!fineGoesOn && relativeWidth(answer_) > 0.01))) {
            CoarseBounds& coarse = coarse_ ? *coarse_ : coarse_.emplace(question_);
            coarseGoesOn = coarse.refine(run);
            coarseSeconds_ += run.secondsSpent() - before;
            if (coarseGoesOn) adopt(coarse.answer(), onImproved);
        } else if (fineGoesOn) {
            fineGoesOn = fine_.refine(run);
            fineSeconds_ += run.secondsSpent() - before;
            if (fineGoesOn) adopt(fine_.answer(), onImproved);
        } else {
            break;
        }
        run.reportTime(start);
    }
}

void Bounder::adopt(const std::optional<Answer>& latest, const AnswerSink& onImproved) {
    if (!latest) return;
    answer_ = latest->kind == Kind::Exact ? *latest : intersection(*latest, answer_);
    answer_.method = Method::Bounds;
    hasAnswer_ = true;
    if (onImproved) onImproved(answer_);
}

}  // namespace flowrel::methods::anytime
