#include "engine/methods/anytime/refinement.h"

#include <algorithm>
#include <cmath>
#include <new>

#include "engine/methods/anytime/box_bounds.h"

namespace flowrel::methods::anytime {

std::optional<Probability> ThresholdSchedule::next(double seconds) const {
    if (seconds <= 0) return std::nullopt;
    if (threshold_ == 0) return 1e-2;
    const double growth = std::min(4.0, 0.8 * seconds / seconds_);
    if (growth < 1.3 || threshold_ < 1e-300) return std::nullopt;
    // A plateau may end at any time, so the fall quickens only step by step.
    return threshold_ / std::min(std::pow(growth, 1 / exponent_), std::max(10.0, quickening_ * lastFall_));
}

void ThresholdSchedule::record(Probability threshold, std::uint64_t work, double seconds) {
    if (threshold_ > 0) {
        lastFall_ = threshold_ / threshold;
        exponent_ = std::clamp(std::log(static_cast<double>(work) / work_) / std::log(lastFall_), 0.02, 3.0);
    }
    threshold_ = threshold;
    work_ = static_cast<double>(work);
    seconds_ = std::max(seconds, 1e-6);
}

sweep::PassResult Refinement::boundBlock(std::size_t block, Probability threshold, Run& run) {
    if (!usesBoxesOnly_ && plans_.of(block, run).representation != sweep::Representation::TooWide) {
        return runPass(plans_.of(block, run), {.threshold = threshold}, run);
    }
    return boundByBoxes(plans_.question().blocks[block].problem, plans_.question().levels, threshold, run);
}

bool Refinement::refine(Run& run) {
    const std::optional<Probability> threshold = schedule_.next(run.secondsLeft());
    if (!threshold || isOutOfMemory_ || (answer_ && answer_->kind == Kind::Exact)) return false;
    Run quiet = run.quiet();
    std::vector<Answer> answers;
    std::uint64_t work = 1;
    double start = 0;
    const auto giveUp = [&] {
        if (run.expired()) return false;
        // Boxes need next to no memory, so they serve where not even the first layers fit.
        isOutOfMemory_ = answer_.has_value() || usesBoxesOnly_;
        usesBoxesOnly_ = true;
        return !isOutOfMemory_ && refine(run);
    };
    try {
        for (std::size_t b = 0; b < exactBlocks_.size() && !usesBoxesOnly_; ++b) plans_.of(b, quiet);
        start = run.secondsSpent();
        for (std::size_t b = 0; b < exactBlocks_.size(); ++b) {
            const sweep::PassResult result =
                exactBlocks_[b] ? sweep::PassResult{*exactBlocks_[b]} : boundBlock(b, *threshold, quiet);
            if (result.answer.kind == Kind::Exact) exactBlocks_[b] = result.answer;
            answers.push_back(result.answer);
            work += result.totalTables;
        }
    } catch (const Error&) {
        return giveUp();
    } catch (const std::bad_alloc&) {
        return giveUp();
    }
    schedule_.record(*threshold, work, run.secondsSpent() - start);
    Answer latest = inSeries(answers);
    latest.certify(plans_.question().reduction.roundings());
    answer_ = answer_ && latest.kind != Kind::Exact ? intersection(latest, *answer_) : latest;
    answer_->method = Method::Bounds;
    return true;
}

Answer intersection(const Answer& a, const Answer& b) {
    Answer both = a;
    both.points = combinePoints(a, b, [](const Figures& x, const Figures& y) {
        const Probability high = std::min(x.unreliabilityHigh, y.unreliabilityHigh);
        const Probability low = std::min(high, std::max(x.unreliabilityLow, y.unreliabilityLow));
        // Where one lies inside the other, its directly summed reliability is kept.
        for (const Figures& one : {x, y}) {
            if (one.unreliabilityLow == low && one.unreliabilityHigh == high) return one;
        }
        return Figures{1 - (low + high) / 2, (low + high) / 2, low, high};
    });
    return both;
}

}  // namespace flowrel::methods::anytime
