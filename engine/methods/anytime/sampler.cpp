#include "engine/methods/anytime/sampler.h"

#include <algorithm>
#include "engine/graph/max_flow.h"
#include "engine/methods/reduced_question.h"

namespace flowrel::methods::anytime {
namespace {

/// The blocks between two looks at the intervals. They do not depend on the clock, so a run that ends by
/// precision repeats too.
constexpr std::uint64_t leastRound = 16;
constexpr std::uint64_t mostRound = 256;

bool isNarrow(const Answer& answer) {
    return std::ranges::all_of(answer.points, [](const LevelFigures& point) {
        const Figures& figures = point.figures;
        const double wanted = figures.unreliability < 1e-3 ? 0.01 : 0.004;
        return figures.unreliabilityHigh - figures.unreliabilityLow <=
               std::min(wanted * figures.unreliability, 5e-4);
    });
}

/// A curve's rarest levels would never be narrow, so by default it is enough in the end that no gap can be
/// seen.
double widthThatCounts(const Answer& answer, const Run& run) {
    constexpr double patientSeconds = 10;
    constexpr double widestUnseen = 0.002;

    const bool isDone = answer.points.size() > 1 && !run.options().precision &&
                        run.secondsSpent() > patientSeconds && absoluteWidth(answer) <= widestUnseen;
    return isDone ? 0 : relativeWidth(answer);
}

bool isOneFlow(const Problem& problem, LevelRange levels) {
    return problem.can(Ability::MaxFlow) && levels.isSingle();
}

}  // namespace

Sampler::Sampler(const Problem& problem, LevelRange levels, const Run& run)
    : conditioned_(isOneFlow(problem, levels)
                       ? withoutFatalStates(problem, levels.high, run.within(run.secondsLeft() / 4))
                       : Conditioned{problem}),
      problem_(conditioned_.problem),
      levels_(levels),
      draws_(problem_, levels, run),
      leastFlow_(problem.can(Ability::MaxFlow)
                     ? graph::MaxFlow(problem).solve(problem.lowestLevels(), levels.high)
                     : 0),
      nextReview_(leastRound) {
    // Weighted samples aim at these very cuts, and too few would be left.
    if (isOneFlow(problem, levels) && draws_.arePlain()) cuts_.emplace(problem_, levels.high);
}

bool Sampler::add(Parcel& block, const Run& run) {
    for (auto left = block.take<std::size_t>(); left > 0; --left) {
        const auto flow = block.take<Level>();
        tally_[flow] += block.take<Weights>();
    }
    // Each point of the tally takes some 200 bytes, with its copies in an answer.
    if (tally_.size() > run.memoryLimit() / 1000) return false;
    if (draws_.blocks() < nextReview_) return true;
    nextReview_ += std::clamp(nextReview_ / 4, leastRound, mostRound);
    if (run.options().samples) return true;
    const Answer latest = answer();
    return !run.isPreciseEnough(widthThatCounts(latest, run)) &&
           (run.options().precision || !isNarrow(latest));
}

void Sampler::sample(const Run& run, const AnswerSink& onImproved) {
    const double start = run.secondsSpent();
    double lastShown = start;
    const auto makeDrawer = [&](Run& own) -> DrawParcel {
        return [&, evaluator = std::shared_ptr(problem_.rule->evaluator(problem_, levels_.high, own))](
                   std::uint64_t block) {
            Tally tally;
            draws_.draw(block, *evaluator, [&](const Sample& sample) {
                if (sample.delivered >= levels_.high || !cuts_ || !cuts_->fail(sample.degraded))
                    tally[std::max(sample.delivered, levels_.low - 1)].add(sample.weight);
            });
            Parcel sums = Parcel().put(tally.size());
            for (const auto& [flow, weights] : tally) sums.put(flow).put(weights);
            return sums;
        };
    };
    const auto watch = [&] {
        draws_.report(run, start);
        if (!onImproved || run.secondsSpent() - lastShown < 0.1) return;
        onImproved(answer());
        lastShown = run.secondsSpent();
    };
    draws_.run({makeDrawer, [&](Parcel& block) { return add(block, run); }, watch}, run);
    seconds_ += run.secondsSpent() - start;
}

Answer Sampler::answer() const {
    std::vector<Level> levels;
    if (leastFlow_ >= levels_.low) levels.push_back(leastFlow_);
    for (const auto& entry : tally_) {
        if (entry.first >= levels_.low && entry.first > leastFlow_ && entry.first < levels_.high)
            levels.push_back(entry.first);
    }
    levels.push_back(levels_.high);

    std::vector<Weights> working(levels.size());
    Weights above;
    auto falling = tally_.rbegin();
    for (std::size_t i = levels.size(); i-- > 0;) {
        for (; falling != tally_.rend() && falling->first >= levels[i]; ++falling) above += falling->second;
        working[i] = above;
    }
    Answer result{draws_.provenance()};
    const double roundings = 4 * static_cast<double>(problem_.components.size()) + 1000;
    Weights failing;
    auto rising = tally_.begin();
    for (std::size_t i = 0; i < levels.size(); ++i) {
        for (; rising != tally_.end() && rising->first < levels[i]; ++rising) failing += rising->second;
        const Figures known = cuts_ ? inSeries(conditioned_.removed, cuts_->figures()) : conditioned_.removed;
        const Figures figures =
            inSeries(withRoundingMargin(known, roundings), draws_.riskBelow(levels[i], failing, working[i]));
        result.points.push_back({levels[i], levels[i] <= leastFlow_ ? Figures::exact(1, 0) : figures});
    }
    return result;
}

}  // namespace flowrel::methods::anytime
