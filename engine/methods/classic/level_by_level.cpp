#include "engine/methods/classic/level_by_level.h"

#include <algorithm>

namespace flowrel::methods::classic {
namespace {

/// A flow is the capacity of a cut, so the curve can drop only after a sum of the components' levels.
std::vector<Level> levelsOfInterest(const Problem& problem, LevelRange range, Run& run) {
    if (range.isSingle()) return {range.high};
    std::vector<Level> sums{0};
    for (const Component& component : problem.components) {
        const std::vector<Level> before = sums;
        for (const Level level : component.levels) {
            run.checkpoint();
            run.requireMemory(4 * sizeof(Level) * sums.size());
            const auto middle = std::ssize(sums);
            for (const Level sum : before) {
                if (sum + level < range.high) sums.push_back(sum + level);
            }
            std::inplace_merge(sums.begin(), sums.begin() + middle, sums.end());
            sums.erase(std::unique(sums.begin(), sums.end()), sums.end());
        }
    }
    std::erase_if(sums, [&](Level sum) { return sum < range.low; });
    sums.push_back(range.high);
    return sums;
}

}  // namespace

Outcome Outcome::ofUnion(Probability inside, Side side, std::uint64_t size) {
    inside = std::clamp(inside, 0.0, 1.0);
    if (side == Side::Upper) return {Figures::exact(1 - inside, inside), size};
    return {Figures::exact(inside, 1 - inside), size, true};
}

Answer answerLevelByLevel(const Question& question, Run& run, Method method, const Message& sizeUnit,
                          const LevelMethod& solveAt) {
    Answer answer{{method}};
    answer.sizeUnit = sizeUnit;
    const std::vector<Level> levels = levelsOfInterest(question.problem, question.levels, run);
    const auto count = static_cast<double>(levels.size());
    bool lostDigits = false;
    for (const Level level : levels) {
        run.checkpoint();
        const auto done = static_cast<double>(answer.points.size());
        Run part = run.part(done / count, (done + 1) / count);
        const Outcome outcome =
            level > 0 ? solveAt(question.problem, level, part) : Outcome{Figures::exact(1, 0)};
        answer.points.push_back({level, outcome.figures});
        answer.size += outcome.size;
        lostDigits = lostDigits || (outcome.isRemainder && outcome.figures.unreliability < 1e-6);
    }
    if (lostDigits) {
        answer.warnings.push_back(Text::tr(
            "The method %1 gives the unreliability as 1 − R, so it is right only to about 1e-15. The "
            "methods that work from cuts keep its digits.",
            methodName(method)));
    }
    return answer;
}

}  // namespace flowrel::methods::classic
