#include "engine/methods/anytime/along_tree.h"

#include <algorithm>
#include <cmath>
#include <new>
#include <numeric>

namespace flowrel::methods::anytime {
namespace {

/// Each level is a sweep of its own.
constexpr Level mostTreeLevels = 32;
/// An exact pass that is predicted to be this short is simply run.
constexpr double briefSeconds = 0.3;
/// Up to so many shared risks are split into cases, which the tuned sweep along a path answers faster,
constexpr std::size_t fewRisks = 2;
/// and up to so many, unless the tree is brief.
constexpr std::size_t someRisks = 6;
constexpr double mostlyAmple = 0.9;
/// Bounds get a trial, and all the time if they come within this width in it.
constexpr double treeTrialShare = 0.2;
constexpr double mostTreeTrialSeconds = 2;
constexpr double promisingTreeWidth = 0.02;

Run trialOf(const Run& run, double mostSeconds) {
    return run.within(std::min(mostSeconds, treeTrialShare * run.secondsLeft()));
}

/// Where `auto` ends by itself. The pass back gives thousands of figures, and each needs fewer digits.
double usualWidth(tree::Goal goal, const Run& run) {
    if (run.options().precision || run.options().method != Method::Auto) return 0;
    return goal == tree::Goal::Reliability ? nineDigits : 1e-6;
}

bool hasManySinks(const Question& question) {
    const auto isSink = [](const Component& one) {
        return one.ref.kind == ComponentKind::Demand && one.levels.front() > 0;
    };
    return question.levels.isSingle() && question.levels.high == question.problem.demand &&
           std::ranges::count_if(question.problem.components, isSink) > 1;
}

Level commonStep(const Problem& problem, Level top) {
    Level step = 0;
    for (const Component& component : problem.components) {
        for (const Level level : component.levels) step = level < top ? std::gcd(step, level) : step;
    }
    return step > 0 ? step : std::max<Level>(1, top);
}

}  // namespace

bool allowsTree(Method method, const Problem& problem) {
    return problem.can(Ability::MaxFlow) &&
           (method == Method::Auto || method == Method::Sweep || method == Method::Bounds);
}

double widestFigure(const Answer& answer) {
    double widest = relativeWidth(answer);
    const auto take = [&](double low, double high, double scale) {
        if (high > 0) widest = std::max(widest, (high - low) / std::max(high, scale));
    };
    for (const Figures& sink : answer.sinks) take(sink.unreliabilityLow, sink.unreliabilityHigh, 1e-20);
    for (const auto* amounts : {&answer.given, &answer.effects}) {
        for (const std::vector<Amount>& own : *amounts) {
            for (const Amount& one : own)
                take(one.low, one.high, answer.points.back().figures.unreliabilityHigh);
        }
    }
    return widest;
}

tree::TreeSweep* AlongTree::sweep() {
    if (!sweep_ && (question_.levels.high - question_.levels.low) / unit_ < mostTreeLevels)
        sweep_.emplace(question_, unit_, goal_);
    return sweep_ ? &*sweep_ : nullptr;
}

double AlongTree::ampleShare() {
    return sweep() != nullptr ? sweep_->ampleShare() : 0;
}

double AlongTree::predictedSeconds(const Run& run) {
    if (predictedSeconds_) return *predictedSeconds_;
    predictedSeconds_ = HUGE_VAL;
    try {
        if (sweep() != nullptr && sweep_->plan(run)) predictedSeconds_ = sweep_->predictedSeconds();
    } catch (const Error&) {
        // The time is up, which whoever answers instead will find too.
    }
    return *predictedSeconds_;
}

bool AlongTree::beats(sweep::BlockPlans& paths, Run& run) {
    // With many levels of capacity both predictions are rough, and the widths say more.
    constexpr Level manyLevels = 64;
    const LevelRange levels = paths.question().levels;
    const bool isRough = levels.high > manyLevels && hasManySinks(question_);
    // Each level needs a plan of its own.
    const double notWorthPlanning =
        static_cast<double>(levels.high - levels.low + 1) *
        ((isRough ? 0.05 : 0.7) + 2e-4 * static_cast<double>(question_.problem.components.size()));
    double pathSeconds = 0;
    int pathWidth = 0;
    try {
        for (std::size_t b = 0; b < paths.question().blocks.size(); ++b) {
            if (paths.cached(b, run)) continue;
            pathSeconds += paths.of(b, run).predictedSeconds();
            pathWidth = std::max(pathWidth, paths.of(b, run).width);
        }
    } catch (const Error&) {
        return false;
    }
    if (pathSeconds < notWorthPlanning || std::isinf(predictedSeconds(run))) return false;

    // A tree that fails has used time which the path may lack, so it needs a clear lead.
    constexpr double lead = 10;
    return lead * predictedSeconds(run) < pathSeconds || sweep_->width() < pathWidth + (isRough ? 1 : -1);
}

std::optional<Answer> AlongTree::exact(Run& run) {
    if (std::isinf(predictedSeconds(run))) return std::nullopt;
    struct Hopeless {};
    const double start = run.secondsSpent();
    const auto watch = [&](const sweep::PassStatus& status) {
        if (isAnytime(run.options().method) && isHopeless(status, start, run)) throw Hopeless();
    };
    try {
        return sweep_->pass({.onStep = watch}, run);
    } catch (const Hopeless&) {
    } catch (const Error&) {
    } catch (const std::bad_alloc&) {
    }
    // The path would refuse for another reason than the true one.
    if (!isAnytime(run.options().method)) run.checkpoint();
    return std::nullopt;
}

bool AlongTree::isSettled(const Run& run, double enough) const {
    if (!bounds_) return false;
    const double width = widestFigure(*bounds_);
    return bounds_->kind == Kind::Exact || run.isPreciseEnough(width) ||
           width <= std::max(enough, 3 * roundingMargin(bounds_->roundings));
}

const std::optional<Answer>& AlongTree::bound(Run& run, double enough) {
    Run quiet = run.quiet();
    try {
        while (!isSettled(run, enough) && !std::isinf(predictedSeconds(run))) {
            const std::optional<Probability> threshold = schedule_.next(run.secondsLeft());
            if (!threshold) break;
            const double start = run.secondsSpent();
            bounds_ = sweep_->pass({.threshold = *threshold}, quiet);
            bounds_->method = bounds_->kind == Kind::Exact && run.options().method != Method::Bounds
                                  ? Method::Sweep
                                  : Method::Bounds;
            schedule_.record(*threshold, 1 + static_cast<std::uint64_t>(sweep_->pairsJoined()),
                             run.secondsSpent() - start);
            if (question_.onImproved && widestFigure(*bounds_) < promisingTreeWidth)
                question_.onImproved(*bounds_);
        }
    } catch (const Error&) {
    } catch (const std::bad_alloc&) {
    }
    return bounds_;
}

Answer AlongTree::boundOr(const Otherwise& otherwise, Run& run) {
    const double enough = usualWidth(goal_, run);
    Run trial = trialOf(run, mostTreeTrialSeconds);
    if (!bound(trial, enough)) return otherwise(run);
    // Estimates of rare events among thousands of components are far rougher than the whole's.
    const bool promises =
        widestFigure(*bounds_) < promisingTreeWidth * (goal_ == tree::Goal::Reliability ? 1 : 10);
    if (promises || run.cancelled()) return *bound(run, enough);
    const Answer other = otherwise(run);
    return widestFigure(*bounds_) < widestFigure(other) ? *bounds_ : other;
}

Answer treeFirst(const Question& question, tree::Goal goal, const Otherwise& otherwise, Run& run) {
    const Problem& problem = question.problem;
    const Method method = run.options().method;

    if (!allowsTree(method, problem) ||
        (question.risks.empty() ? !hasManySinks(question) : question.risks.size() <= fewRisks))
        return otherwise(run);

    AlongTree tree(question, goal, commonStep(problem, question.levels.high));
    const bool isConnectivity = hasManySinks(question) && tree.ampleShare() >= mostlyAmple;
    if ((question.risks.empty() && !isConnectivity) || foregoneAnswer(question, method))
        return otherwise(run);
    const double predicted = tree.predictedSeconds(run);
    if (std::isinf(predicted) ||
        (!isConnectivity && question.risks.size() <= someRisks && predicted > briefSeconds))
        return otherwise(run);

    if (method == Method::Auto && isConnectivity && predicted > briefSeconds) {
        // Where links seldom fail, a moment of bounds has all the digits.
        Run moment = trialOf(run, 0.05 * predicted);
        const std::optional<Answer>& bounds = tree.bound(moment, usualWidth(goal, run));
        if (bounds && tree.isSettled(run, usualWidth(goal, run)) &&
            widestFigure(*bounds) <= run.options().precision.value_or(1e-6))
            return *bounds;
    }
    if (method != Method::Bounds) {
        Run most = method == Method::Auto ? run.within(0.75 * run.secondsLeft()) : run;
        if (std::optional<Answer> exact = tree.exact(most)) return *exact;
    }
    return method == Method::Sweep ? otherwise(run) : tree.boundOr(otherwise, run);
}

std::optional<Answer> solveEachSink(const Question& question, Run& run) {
    AlongTree tree(question, tree::Goal::EachSink, 1);
    const bool isBrief = tree.predictedSeconds(run) < briefSeconds / 3;
    if (run.options().method == Method::Sweep)
        return isBrief || tree.ampleShare() >= mostlyAmple ? tree.exact(run) : std::nullopt;
    if (std::optional<Answer> exact = isBrief ? tree.exact(run) : std::nullopt) return exact;
    const double enough = usualWidth(tree::Goal::EachSink, run);
    if (tree.ampleShare() < mostlyAmple) {
        Run trial = trialOf(run, mostTreeTrialSeconds);
        return tree.bound(trial, enough);
    }
    Run moment = trialOf(run, tree.predictedSeconds(run));
    if (!tree.bound(moment, enough) || !tree.isSettled(run, enough)) {
        Run half = run.within(run.secondsLeft() / 2);
        if (std::optional<Answer> exact = tree.exact(half)) return exact;
    }
    return tree.bound(run, enough);
}

}  // namespace flowrel::methods::anytime
