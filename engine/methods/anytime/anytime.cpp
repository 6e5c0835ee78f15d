#include "engine/methods/anytime/anytime.h"

#include <algorithm>
#include <cmath>
#include <new>

#include "engine/methods/anytime/along_tree.h"
#include "engine/methods/anytime/bounder.h"
#include "engine/methods/anytime/sampler.h"

namespace flowrel::methods::anytime {
namespace {

AnswerSink restoring(const ReducedQuestion& reduced, const AnswerSink& sink) {
    if (!sink) return {};
    return [&](const Answer& answer) { sink(reduced.restore(answer)); };
}

// How `auto` spends its time. Shares are of the time that is left; widths are relative to the upper end.
/// Kept back from the sweep: enough for a useful estimate, should it fail at the last moment.
constexpr double reservedShare = 0.3;
constexpr double mostReservedSeconds = 5;
/// Someone who watches a sweep that has run so long, with so much to go, gets a brief estimate meanwhile.
constexpr double previewAfterSeconds = 0.2;
constexpr double previewIfSecondsToGo = 1.5;
constexpr double previewSeconds = 0.1;
/// Twice the pilot's time, whatever the turn's: all later turns rest on the pilot.
constexpr double pilotShare = 0.25;
constexpr double mostPilotSeconds = 2;
constexpr double firstTurnShare = 0.04;
constexpr double mostFirstTurnSeconds = 0.3;
constexpr double turnGrowth = 4;
/// Bounds are taken to go on shrinking by the factor of their last turn, for up to so many more.
constexpr double turnsForeseen = 2;
/// Sampling cannot usefully improve on bounds this narrow.
constexpr double narrowWidth = 0.002;
/// Certain bounds are preferred to a 95% interval until they are this many times as wide,
constexpr double certaintyWorth = 2;
/// unless they are wider than this, or differ by more than that and by more than the interval.
constexpr double uselessWidth = 0.5;
constexpr double visibleGap = 5e-4;
/// Bounds on a curve get this share besides, if their widest gap is within so many times the interval's.
constexpr double curveShare = 0.7;
constexpr double mostCurveSeconds = 4;
constexpr double leadForCurves = 10;

class Automatic {
public:
    Automatic(const Question& question, Run& run)
        : reduced_(question),
          plans_(reduced_),
          bounder_(plans_),
          tree_(question, tree::Goal::Reliability, reduced_.reduction.unit()),
          run_(run),
          onImproved_(restoring(reduced_, question.onImproved)) {}

    Answer solve() {
        if (const std::optional<Answer> exact = trySweep()) return *exact;
        const auto alongPath = [&](Run& /*run*/) {
            if (!run_.cancelled()) approximate();
            if (run_.cancelled() && !sampler_ && !bounder_.hasAnswer()) throw Cancelled();
            return reduced_.restore(best());
        };
        return takesTree_ ? tree_.boundOr(alongPath, run_) : alongPath(run_);
    }

private:
    struct Hopeless {};

    std::optional<Answer> trySweep() {
        Run exact = run_.within(run_.secondsLeft() -
                                std::min(reservedShare * run_.secondsLeft(), mostReservedSeconds));
        const double start = run_.secondsSpent();
        const auto watch = [&](const sweep::PassStatus& status) {
            if (isHopeless(status, start, exact)) throw Hopeless();
            if (onImproved_ && !sampler_ && run_.secondsSpent() - start > previewAfterSeconds &&
                status.secondsToGo > previewIfSecondsToGo)
                sampleFor(previewSeconds);
        };
        try {
            takesTree_ = tree_.beats(plans_, exact);
            Run half = exact.within(exact.secondsLeft() / 2);
            if (std::optional<Answer> answer = takesTree_ ? tree_.exact(half) : std::nullopt) return answer;
            return reduced_.restore(sweepBlocks(plans_, watch, exact));
        } catch (const Hopeless&) {
        } catch (const Error&) {
        } catch (const std::bad_alloc&) {
        }
        return std::nullopt;
    }

    /// Gives each way a short turn, then ever longer turns to whichever promises the tighter answer.
    void approximate() {
        double turn = std::min(mostFirstTurnSeconds, firstTurnShare * run_.secondsLeft());
        sampleFor(2 * turn);
        boundFor(turn);
        double earlierWidth = 1;
        while (!run_.expired() && !bounder_.isSettled(run_)) {
            const double width = relativeWidth(bounder_.answer());

            const double turnsLeft =
                std::min(turnsForeseen, std::log(run_.secondsLeft() / turn) / std::log(turnGrowth));
            const double promised = width * std::pow(width / earlierWidth, std::max(0.0, turnsLeft));
            const double sampled = relativeWidth(sampler_->answer()) /
                                   std::sqrt(1 + run_.secondsLeft() / (sampler_->secondsSampling() + 1e-6));
            if (promised > certaintyWorth * std::max(sampled, narrowWidth)) break;
            turn *= turnGrowth;
            const bool isLastTurn = (turnGrowth - 1) * turn > run_.secondsLeft();
            // Unless the bounds lead already, sampling keeps half of the time.
            boundFor(isLastTurn ? run_.secondsLeft() / (width < sampled ? 1 : 2) : turn);
            earlierWidth = width;
            if (isLastTurn) break;
        }
        // Bounds that leave a curve's rarest levels open may still give all others many more digits.
        if (!reduced_.levels.isSingle() && bounder_.hasAnswer() &&
            absoluteWidth(bounder_.answer()) < leadForCurves * absoluteWidth(sampler_->answer()))
            boundFor(std::min(mostCurveSeconds, curveShare * run_.secondsLeft()));
        if (relativeWidth(bounder_.answer()) > narrowWidth && !bounder_.isSettled(run_))
            sampleFor(run_.secondsLeft());
    }

    void sampleFor(double seconds) {
        if (!sampler_) {
            const Run pilot = run_.within(std::min(mostPilotSeconds, pilotShare * run_.secondsLeft()));
            sampler_ = std::make_unique<Sampler>(reduced_.reduction.problem(), reduced_.levels, pilot);
        }
        sampler_->sample(turnOf(seconds), [&](const Answer&) { show(); });
        show();
    }

    void boundFor(double seconds) {
        Run turn = turnOf(seconds);
        bounder_.tighten(turn, [&](const Answer&) { show(); });
    }

    [[nodiscard]] Run turnOf(double seconds) const { return run_.quiet().within(seconds); }

    [[nodiscard]] Answer best() const {
        if (!sampler_) return bounder_.answer();
        const Answer sampled = sampler_->answer();
        const double width = relativeWidth(bounder_.answer());
        const bool boundsServe =
            bounder_.hasAnswer() && width < uselessWidth &&
            width <= certaintyWorth * relativeWidth(sampled) &&
            absoluteWidth(bounder_.answer()) <= std::max(visibleGap, absoluteWidth(sampled));
        if (boundsServe) return bounder_.answer();
        // Certain bounds are a 95% interval too.
        Answer mixed = sampled;
        mixed.points =
            combinePoints(sampled, bounder_.answer(), [](const Figures& drawn, const Figures& certain) {
                return certain.unreliabilityHigh - certain.unreliabilityLow <
                               drawn.unreliabilityHigh - drawn.unreliabilityLow
                           ? certain
                           : drawn;
            });
        return mixed;
    }

    void show() const {
        run_.reportTime();
        if (onImproved_) onImproved_(best());
    }

    const ReducedQuestion reduced_;
    sweep::BlockPlans plans_;
    Bounder bounder_;
    AlongTree tree_;
    bool takesTree_ = false;
    std::unique_ptr<Sampler> sampler_;
    Run& run_;
    AnswerSink onImproved_;
};

}  // namespace

Answer solveExactly(const Question& question, Run& run) {
    if (auto answer = foregoneAnswer(question, Method::Sweep)) return *answer;
    const ReducedQuestion reduced(question);
    sweep::BlockPlans plans(reduced);
    AlongTree tree(question, tree::Goal::Reliability, reduced.reduction.unit());
    if (std::optional<Answer> answer = tree.beats(plans, run) ? tree.exact(run) : std::nullopt)
        return *answer;
    return reduced.restore(sweepBlocks(plans, {}, run));
}

Answer solveByBounds(const Question& question, Run& run) {
    if (auto answer = foregoneAnswer(question, Method::Bounds)) return *answer;
    const ReducedQuestion reduced(question);
    sweep::BlockPlans plans(reduced);
    const auto alongPath = [&](Run& rest) {
        Bounder bounder(plans);
        bounder.tighten(rest, restoring(reduced, question.onImproved));
        if (rest.cancelled() && !bounder.hasAnswer()) throw Cancelled();
        return reduced.restore(bounder.answer());
    };
    AlongTree tree(question, tree::Goal::Reliability, reduced.reduction.unit());
    return tree.beats(plans, run) ? tree.boundOr(alongPath, run) : alongPath(run);
}

Answer solveByMonteCarlo(const Question& question, Run& run) {
    if (!question.problem.can(Ability::MaxFlow)) {
        Sampler sampler(question.problem, question.levels, run);
        sampler.sample(run, question.onImproved);
        return sampler.answer();
    }
    if (auto answer = foregoneAnswer(question, Method::MonteCarlo)) return *answer;
    const ReducedQuestion reduced(question);
    Sampler sampler(reduced.reduction.problem(), reduced.levels, run);
    if (run.cancelled()) throw Cancelled();
    sampler.sample(run, restoring(reduced, question.onImproved));
    return reduced.restore(sampler.answer());
}

Answer solveAutomatically(const Question& question, Run& run) {
    if (auto answer = foregoneAnswer(question, Method::Sweep)) return *answer;
    return Automatic(question, run).solve();
}

}  // namespace flowrel::methods::anytime
