#include "engine/methods/anytime/anytime.h"

#include <algorithm>
#include <cmath>
#include <new>

#include "engine/methods/anytime/bounder.h"
#include "engine/methods/anytime/sampler.h"

namespace flowrel {
namespace {

AnswerSink restoring(const ReducedQuestion& reduced, const AnswerSink& sink) {
    if (!sink) return {};
    return [&](const Answer& answer) { sink(reduced.restore(answer)); };
}

Answer sampledAnswer(const Sampler& sampler, const Run& run) {
    Answer answer = sampler.answer();
    if (const auto asked = run.options().samples; asked && sampler.drawn() < *asked) {
        answer.warnings.push_back(
            Text::tr("Sampling stopped after %1 of the %2 samples asked for.", sampler.drawn(), *asked));
    }
    return answer;
}

class Automatic {
public:
    Automatic(const Question& question, Run& run)
        : reduced_(question),
          plans_(reduced_),
          bounder_(plans_),
          run_(run),
          onImproved_(restoring(reduced_, question.onImproved)) {}

    Answer solve() {
        if (const std::optional<Answer> exact = trySweep()) return reduced_.restore(*exact);
        if (!run_.cancelled()) approximate();
        if (run_.cancelled() && !sampler_ && !bounder_.hasAnswer()) throw Cancelled();
        return reduced_.restore(best());
    }

private:
    struct Hopeless {};

    std::optional<Answer> trySweep() {
        // What is kept back is enough for a useful estimate, should the sweep fail at the last moment.
        Run sweep = run_.within(run_.secondsLeft() - std::min(0.3 * run_.secondsLeft(), 5.0));
        const double start = run_.secondsSpent();
        const auto watch = [&](const PassStatus& status) {
            if (isHopeless(status, start, sweep)) throw Hopeless();
            // Someone who watches a long sweep gets an estimate meanwhile.
            if (onImproved_ && !sampler_ && run_.secondsSpent() - start > 0.2 && status.secondsToGo > 1.5)
                sampleFor(0.1);
        };
        try {
            return sweepBlocks(plans_, watch, sweep);
        } catch (const Hopeless&) {
        } catch (const Error&) {
        } catch (const std::bad_alloc&) {
        }
        return std::nullopt;
    }

    /// Gives each way a short turn, then turns that double to whichever promises the tighter answer.
    void approximate() {
        double turn = std::min(0.3, run_.secondsLeft() / 25);
        sampleFor(2 * turn);
        boundFor(turn);
        double earlierWidth = 1;
        while (!run_.expired() && !bounder_.isSettled()) {
            const double width = relativeWidth(bounder_.answer());
            // Bounds are taken to go on shrinking by the factor of their last turn, for up to two more.
            const double turnsLeft = std::min(2.0, std::log(run_.secondsLeft() / turn) / std::log(4.0));
            const double promised = width * std::pow(width / earlierWidth, std::max(0.0, turnsLeft));
            const double sampled = relativeWidth(sampler_->answer()) /
                                   std::sqrt(1 + run_.secondsLeft() / (sampler_->secondsSampling() + 1e-6));
            if (promised > certaintyWorth * std::max(sampled, 0.002)) break;
            turn *= 4;
            const bool isLastTurn = turn > run_.secondsLeft() / 3;
            // Unless the bounds lead already, sampling keeps half of the time.
            boundFor(isLastTurn ? run_.secondsLeft() / (width < sampled ? 1 : 2) : turn);
            earlierWidth = width;
            if (isLastTurn) break;
        }
        if (relativeWidth(bounder_.answer()) > 0.002) sampleFor(run_.secondsLeft());
    }

    void sampleFor(double seconds) {
        if (!sampler_) {
            // A first, brief turn must not cut short the pilot on which all later turns rest.
            Run pilot = run_.within(std::min(2.0, run_.secondsLeft() / 4));
            sampler_ = std::make_unique<Sampler>(reduced_.reduction.problem(), reduced_.levels, pilot);
        }
        Run turn = turnOf(seconds);
        sampler_->sample(turn, [&](const Answer&) { show(); });
        show();
    }

    void boundFor(double seconds) {
        Run turn = turnOf(seconds);
        bounder_.tighten(turn, [&](const Answer&) { show(); });
    }

    [[nodiscard]] Run turnOf(double seconds) const { return run_.quiet().within(seconds); }

    [[nodiscard]] Answer best() const {
        if (!sampler_) return bounder_.answer();
        const Answer sampled = sampledAnswer(*sampler_, run_);
        const double width = relativeWidth(bounder_.answer());
        const bool boundsServe = bounder_.hasAnswer() && width < 0.5 &&
                                 width <= certaintyWorth * relativeWidth(sampled) &&
                                 absoluteWidth(bounder_.answer()) <= std::max(5e-4, absoluteWidth(sampled));
        return boundsServe ? bounder_.answer() : sampled;
    }

    static double absoluteWidth(const Answer& answer) {
        double widest = 0;
        for (const LevelFigures& point : answer.points) {
            widest = std::max(widest, point.figures.unreliabilityHigh - point.figures.unreliabilityLow);
        }
        return widest;
    }

    void show() const {
        run_.report(run_.secondsSpent() / (run_.secondsSpent() + run_.secondsLeft()));
        if (onImproved_) onImproved_(best());
    }

    /// Certain bounds are preferred to a 95% interval until they are this many times as wide.
    static constexpr double certaintyWorth = 2;

    const ReducedQuestion reduced_;
    BlockPlans plans_;
    Bounder bounder_;
    std::unique_ptr<Sampler> sampler_;
    Run& run_;
    AnswerSink onImproved_;
};

}  // namespace

Answer solveByBounds(const Question& question, Run& run) {
    if (auto answer = foregoneAnswer(question, Method::Bounds)) return *answer;
    const ReducedQuestion reduced(question);
    BlockPlans plans(reduced);
    Bounder bounder(plans);
    bounder.tighten(run, restoring(reduced, question.onImproved));
    if (run.cancelled() && !bounder.hasAnswer()) throw Cancelled();
    return reduced.restore(bounder.answer());
}

Answer solveByMonteCarlo(const Question& question, Run& run) {
    if (auto answer = foregoneAnswer(question, Method::MonteCarlo)) return *answer;
    const ReducedQuestion reduced(question);
    Sampler sampler(reduced.reduction.problem(), reduced.levels, run);
    if (run.cancelled()) throw Cancelled();
    sampler.sample(run, restoring(reduced, question.onImproved));
    return reduced.restore(sampledAnswer(sampler, run));
}

Answer solveAutomatically(const Question& question, Run& run) {
    if (auto answer = foregoneAnswer(question, Method::Sweep)) return *answer;
    return Automatic(question, run).solve();
}

}  // namespace flowrel
