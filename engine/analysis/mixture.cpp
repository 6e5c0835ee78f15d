#include "engine/analysis/mixture.h"

#include <algorithm>

#include "engine/analysis/classic_solvers.h"
#include "engine/analysis/prepare.h"
#include "engine/methods/anytime/anytime.h"
#include "engine/methods/enumeration.h"
#include "engine/methods/sweep/sweep.h"
#include "engine/model/sum.h"

namespace flowrel {
namespace {

Solver solverFor(Method method, const Problem& problem) {
    if (!problem.isPlainFlow()) {
        if (const Solver solver = boundarySolver(method)) return solver;
    }
    switch (method) {
        case Method::Auto:
            return solveAutomatically;
        case Method::Bounds:
            return solveByBounds;
        case Method::MonteCarlo:
            return solveByMonteCarlo;
        case Method::Sweep:
            return solveBySweep;
        case Method::Enumeration:
            return solveByEnumeration;
        default:
            return classicSolver(method);
    }
}

void addWeighted(Answer& total, const Answer& part, Probability weight) {
    std::vector<LevelFigures> points =
        combinePoints(total, part, [&](const Figures& sum, const Figures& term) {
            return weightedSum(total.points.empty() ? Figures::exact(0, 0) : sum, term, weight);
        });
    if (total.points.empty() || part.kind > total.kind) {
        total.method = part.method;
        total.kind = part.kind;
        total.sizeUnit = part.sizeUnit;
    }
    addNewWarnings(total.warnings, part.warnings);
    total.size = std::max(total.size, part.size);
    total.points = std::move(points);
}

/// Counts the cases not reached as anything from safe to failed.
Answer withUnreached(Answer total, Probability weightLeft) {
    Answer unknown{
        total.method, Kind::Bounds, {{total.points.back().level, {0.5, 0.5, 0, 1}}}, 0, total.sizeUnit};
    addWeighted(total, unknown, std::max(0.0, weightLeft) + 1e-15);
    return total;
}

}  // namespace

Answer ask(const Question& question, Run& run) {
    return withinMemory([&] { return solverFor(run.options().method, question.problem)(question, run); });
}

Figures weightedSum(Figures sum, const Figures& term, Probability weight) {
    for (const auto figure : {&Figures::reliability, &Figures::unreliability, &Figures::unreliabilityLow,
                              &Figures::unreliabilityHigh}) {
        sum.*figure = std::min(1.0, sum.*figure + weight * term.*figure);
    }
    return sum;
}

LevelRange demandLevel(const Problem& problem) {
    if (!problem.isPlainFlow()) return {1, 1};
    if (!problem.demand)
        throw InputError(Text::tr("The sink has no demand. Give it one, or ask for the whole curve."));
    return {*problem.demand, *problem.demand};
}

Run shareOf(const Run& run, Probability weight, Probability weightLeft, double done, double count) {
    Run part = run.part(done / count, (done + 1) / count);
    if (!isAnytime(run.options().method) || done + 1 >= count) return part;
    // Half by weight and half evenly.
    return part.within(run.secondsLeft() *
                       (weight / std::max(weightLeft, weight) + 1 / std::min(count - done, 100.0)) / 2);
}

Answer solveMixture(Cases& cases, std::optional<LevelRange> levels, const AnswerSink& onImproved, Run& run) {
    const double count = cases.count();
    if (count == 1) {
        const Problem problem = cases.next()->problem;
        return ask({problem, levels ? *levels : demandLevel(problem), onImproved}, run);
    }
    const bool anytime = isAnytime(run.options().method);
    Answer total;
    Sum weightDone;
    double done = 0;
    while (const std::optional<Case> next = cases.next()) {
        const Probability weightLeft = 1 - weightDone.value();
        Run part = shareOf(run, next->weight, weightLeft, done, count);
        try {
            if (done > 0) run.checkpoint();
            Answer answer = ask({next->problem, levels ? *levels : demandLevel(next->problem)}, part);
            if (!levels) answer.points = {{1, answer.points.back().figures}};
            addWeighted(total, answer, next->weight);
        } catch (const InputError&) {
            throw;
        } catch (const Error&) {
            if (!anytime || done == 0) throw;
            return withUnreached(total, weightLeft);
        }
        weightDone += next->weight;
        ++done;
        run.report(done / count);
        const bool isDue = (static_cast<std::uint64_t>(done) & static_cast<std::uint64_t>(done - 1)) == 0;
        if (onImproved && anytime && isDue && done < count)
            onImproved(withUnreached(total, 1 - weightDone.value()));
    }
    return total;
}

}  // namespace flowrel
