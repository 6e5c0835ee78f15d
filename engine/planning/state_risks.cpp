#include "engine/planning/state_risks.h"

#include <algorithm>
#include <new>

#include "engine/analysis/mixture.h"
#include "engine/analysis/prepare.h"
#include "engine/methods/anytime/refinement.h"
#include "engine/planning/sampled_risks.h"

namespace flowrel {
namespace {

/// One forward and one backward pass over each block's diagram, carried back through the reductions.
class SweptRisks {
public:
    SweptRisks(const Problem& problem, Level demand)
        : problem_(problem), question_({problem, {demand, demand}}), plans_(question_) {}

    StateRisks pass(PassOptions options, Run& run) {
        std::vector<Conditionals> blocks;
        std::vector<Answer> answers;
        work_ = 1;
        for (std::size_t b = 0; b < question_.blocks.size(); ++b) {
            SweepDiagram diagram;
            options.diagram = &diagram;
            options.bytesPerDiagramTable = 2 * sizeof(Probability);
            const PassResult result = runPass(plans_.of(b, run), options, run);
            work_ += result.totalTables;
            answers.push_back(result.answer);
            blocks.push_back(conditionalsOf(diagram, question_.blocks[b].problem, run));
            isExact_ = (b == 0 || isExact_) && result.answer.kind == Kind::Exact &&
                       blocks.back().low == blocks.back().high;
        }
        const Answer whole = inSeries(answers);
        StateRisks risks{{isExact_ ? Method::Sweep : Method::Bounds, isExact_ ? Kind::Exact : Kind::Bounds, 0,
                          whole.size, whole.sizeUnit},
                         whole.points.back().figures};
        const StateValues low = expanded(blocks, &Conditionals::overallLow, &Conditionals::low);
        const StateValues high = expanded(blocks, &Conditionals::overallHigh, &Conditionals::high);
        for (std::size_t c = 0; c < low.size(); ++c) {
            std::vector<Amount>& given = risks.given.emplace_back();
            for (std::size_t s = 0; s < low[c].size(); ++s)
                given.push_back({(low[c][s] + high[c][s]) / 2, low[c][s], high[c][s]});
        }
        return risks;
    }

    /// Rounds of bounds, until they agree to `precision` or a budget ends. None if not even one finishes.
    std::optional<StateRisks> bound(double precision, Run& run) {
        std::optional<StateRisks> best;
        ThresholdSchedule schedule;
        Run quiet = run.quiet();
        try {
            for (std::size_t b = 0; b < question_.blocks.size(); ++b) plans_.of(b, quiet);
            while (const std::optional<Probability> threshold = schedule.next(run.secondsLeft())) {
                const double start = run.secondsSpent();
                best = pass({.threshold = *threshold}, quiet);
                if (widthOf(*best) <= precision) break;
                schedule.record(*threshold, work_, run.secondsSpent() - start);
                run.report(run.secondsSpent() / (run.secondsSpent() + run.secondsLeft()));
            }
        } catch (const Error&) {
            if (!best && run.cancelled()) throw;
        } catch (const std::bad_alloc&) {
        }
        return best;
    }

    static double widthOf(const StateRisks& risks) {
        double widest = 0;
        for (const std::vector<Amount>& given : risks.given) {
            for (const Amount& risk : given) {
                if (risk.high > 0)
                    widest = std::max(widest, (risk.high - risk.low) /
                                                  std::max(risk.high, risks.overall.unreliabilityHigh));
            }
        }
        return widest;
    }

private:
    [[nodiscard]] StateValues expanded(const std::vector<Conditionals>& blocks,
                                       Probability Conditionals::*overall,
                                       StateValues Conditionals::*given) const {
        const auto either = [](Probability a, Probability b) { return std::min(1.0, a + (1 - a) * b); };
        std::vector<Probability> later(blocks.size() + 1);
        for (std::size_t b = blocks.size(); b-- > 0;) later[b] = either(blocks[b].*overall, later[b + 1]);
        const Problem& reduced = question_.reduction.problem();
        StateValues values;
        for (const Component& component : reduced.components)
            values.emplace_back(component.levels.size(), later.front());
        Probability earlier = 0;
        for (std::size_t b = 0; b < blocks.size(); earlier = either(earlier, blocks[b++].*overall)) {
            const std::vector<ComponentIndex>& origins = question_.blocks[b].origins;
            for (std::size_t c = 0; c < origins.size(); ++c) {
                std::ranges::transform(
                    (blocks[b].*given)[c], values[origins[c]].begin(),
                    [&](Probability own) { return either(either(earlier, later[b + 1]), own); });
            }
        }
        return question_.reduction.expand(values, later.front(), problem_);
    }

    const Problem& problem_;
    const ReducedQuestion question_;
    BlockPlans plans_;
    std::uint64_t work_ = 0;
    bool isExact_ = true;
};

StateRisks uniformRisks(const Problem& problem, const Answer& answer) {
    StateRisks risks{{answer.method, answer.kind, 0, answer.size, answer.sizeUnit, answer.warnings},
                     answer.points.back().figures};
    for (const Component& component : problem.components) {
        risks.given.emplace_back(component.levels.size(), Amount::unreliabilityOf(risks.overall));
    }
    return risks;
}

StateRisks bySolvingEachState(const Problem& problem, Run& run) {
    double count = 1;
    for (const Component& component : problem.components)
        count += static_cast<double>(component.levels.size());
    double done = 0;
    const auto answerOf = [&](const Problem& variant) {
        Run part = run.part(done / count, (done + 1) / count);
        run.report(done++ / count);
        return ask({variant, demandLevel(variant)}, part);
    };
    // The solvers take no state of probability 0.
    Problem possible = problem;
    for (Component& component : possible.components) {
        if (component.probabilities.back() > 0) continue;
        component.levels.resize(1);
        component.probabilities = {1};
    }
    StateRisks risks = uniformRisks(problem, answerOf(possible));
    for (std::size_t c = 0; c < problem.components.size(); ++c) {
        const std::vector<Level>& levels = problem.components[c].levels;
        for (std::size_t state = 0; state < levels.size() && levels.size() > 1; ++state) {
            Problem fixed = possible;
            fixed.components[c].levels = {levels[state]};
            fixed.components[c].probabilities = {1};
            const Answer answer = answerOf(fixed);
            risks.given[c][state] = Amount::unreliabilityOf(answer.points.back().figures);
            risks.kind = std::max(risks.kind, answer.kind);
            addNewWarnings(risks.warnings, answer.warnings);
        }
    }
    return risks;
}

constexpr double boundsPrecision = 1e-7;

StateRisks automaticRisks(const Problem& problem, Level demand, Run& run) {
    SweptRisks swept(problem, demand);
    Run exact = run.within(run.secondsLeft() / 2);
    try {
        return swept.pass({.onStep =
                               [&, start = run.secondsSpent()](const PassStatus& status) {
                                   if (isHopeless(status, start, exact)) throw BudgetExceeded(Message{});
                               }},
                          exact);
    } catch (const BudgetExceeded&) {
    } catch (const std::bad_alloc&) {
    }
    // A short turn shows whether bounds will serve at all.
    Run trial = run.quiet().within(std::min(1.5, run.secondsLeft() / 5));
    std::optional<StateRisks> bounds = swept.bound(boundsPrecision, trial);
    if (!bounds || (SweptRisks::widthOf(*bounds) > 0.02 && !run.cancelled()))
        return sampledRisks(problem, demand, run);
    if (SweptRisks::widthOf(*bounds) > boundsPrecision && !run.cancelled()) {
        Run longer = run.within(10);
        const std::optional<StateRisks> tighter = swept.bound(boundsPrecision, longer);
        if (tighter && SweptRisks::widthOf(*tighter) < SweptRisks::widthOf(*bounds)) return *tighter;
    }
    return *bounds;
}

}  // namespace

StateRisks stateRisks(const Problem& problem, Run& run) {
    const Method method = run.options().method;
    if (!problem.isPlainFlow() || !(isAnytime(method) || method == Method::Sweep))
        return bySolvingEachState(problem, run);
    const LevelRange level = demandLevel(problem);
    if (const auto answer =
            foregoneAnswer({problem, level}, method == Method::Auto ? Method::Sweep : method)) {
        return uniformRisks(problem, *answer);
    }
    if (method == Method::Auto) return automaticRisks(problem, level.low, run);
    if (method == Method::MonteCarlo) return sampledRisks(problem, level.low, run);
    SweptRisks swept(problem, level.low);
    if (method == Method::Sweep) return swept.pass({}, run);
    std::optional<StateRisks> bounds = swept.bound(1e-12, run);
    if (!bounds) {
        throw BudgetExceeded(Text::tr(
            "This network is too wide for bounds on importance. The method \"auto\" gives estimates."));
    }
    bounds->method = Method::Bounds;
    return *bounds;
}

}  // namespace flowrel
