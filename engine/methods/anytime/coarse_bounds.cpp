#include "engine/methods/anytime/coarse_bounds.h"

#include <algorithm>

namespace flowrel::methods::anytime {

struct CoarseBounds::Side {
    Side(const ReducedQuestion& fine, Level step, bool roundsUp) : problem(fine.reduction.problem()) {
        const Level top = (fine.levels.high + step - 1) / step;
        for (Component& component : problem.components) {
            // A saturated level stands for any above, and stays saturated. Equal levels merge in the
            // reduction.
            for (Level& level : component.levels)
                level = level >= fine.levels.high ? top : (level + (roundsUp ? step - 1 : 0)) / step;
        }
        const Question question{problem, {(fine.levels.low + step - 1) / step, top}};
        foregone = foregoneAnswer(question, Method::Bounds);
        if (!foregone) refinement.emplace(plans.emplace(reduced.emplace(question)));
    }

    [[nodiscard]] std::optional<Answer> answer() const {
        if (foregone) return foregone;
        if (!refinement || !reduced || !refinement->answer()) return std::nullopt;
        Answer coarse = reduced->restore(*refinement->answer());
        // Even where it is exact, it serves as a bound.
        if (coarse.kind == Kind::Exact) {
            coarse.kind = Kind::Bounds;
            coarse.certify(reduced->reduction.roundings());
        }
        return coarse;
    }

    Problem problem;
    std::optional<Answer> foregone;
    std::optional<ReducedQuestion> reduced;
    std::optional<sweep::BlockPlans> plans;
    std::optional<Refinement> refinement;
};

CoarseBounds::CoarseBounds(const ReducedQuestion& fine)
    : fineLevels_(fine.levels),
      roundings_(fine.reduction.roundings()),
      step_((fine.levels.high + coarseTop - 1) / coarseTop),
      down_(std::make_unique<Side>(fine, step_, false)),
      up_(std::make_unique<Side>(fine, step_, true)) {}

CoarseBounds::~CoarseBounds() = default;

bool CoarseBounds::refine(Run& run) {
    Run half = run.within(run.secondsLeft() / 2);
    const bool improved = down_->refinement && down_->refinement->refine(half);
    return (up_->refinement && up_->refinement->refine(run)) || improved;
}

std::optional<Answer> CoarseBounds::answer() const {
    const std::optional<Answer> down = down_->answer();
    const std::optional<Answer> up = up_->answer();
    if (!down || !up) return std::nullopt;
    Answer both = *down;
    both.kind = Kind::Bounds;
    both.points = combinePoints(*down, *up, [](const Figures& lessFlow, const Figures& moreFlow) {
        const Probability high = lessFlow.unreliabilityHigh;
        const Probability low = std::min(high, moreFlow.unreliabilityLow);
        return Figures{1 - (low + high) / 2, (low + high) / 2, low, high};
    });
    for (LevelFigures& point : both.points) point.level = std::min(point.level * step_, fineLevels_.high);
    both.roundings = 0;
    both.certify(roundings_);
    return both;
}

}  // namespace flowrel::methods::anytime
