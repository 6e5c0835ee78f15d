
#include <algorithm>
#include <new>

#include "engine/methods/anytime/along_tree.h"
#include "engine/methods/anytime/refinement.h"
#include "engine/methods/anytime/risks.h"

namespace flowrel::methods::anytime {
namespace {

/// One forward and one backward pass over each block's diagram, carried back through the reductions.
class SweptRisks {
public:
    explicit SweptRisks(const Question& question)
        : problem_(question.problem), question_(question), plans_(question_) {}

    Answer pass(sweep::PassOptions options, Run& run) {
        std::vector<sweep::Conditionals> blocks;
        std::vector<Answer> answers;
        work_ = 1;
        for (std::size_t b = 0; b < question_.blocks.size(); ++b) {
            sweep::SweepDiagram diagram;
            options.diagram = &diagram;
            options.bytesPerDiagramTable = 2 * sizeof(Probability);
            const sweep::PassResult result = runPass(plans_.of(b, run), options, run);
            work_ += result.totalTables;
            answers.push_back(result.answer);
            blocks.push_back(conditionalsOf(diagram, question_.blocks[b].problem, run));
            isExact_ =
                (b == 0 || isExact_) && result.answer.kind == Kind::Exact && !blocks.back().gaps.empty();
        }
        Answer risks = question_.restore(inSeries(answers));
        risks.method = isExact_ ? Method::Sweep : Method::Bounds;
        risks.kind = isExact_ ? Kind::Exact : Kind::Bounds;
        const graph::StateValues low =
            expanded(blocks, &sweep::Conditionals::overallLow, &sweep::Conditionals::low);
        const graph::StateValues high =
            expanded(blocks, &sweep::Conditionals::overallHigh, &sweep::Conditionals::high);
        for (std::size_t c = 0; c < low.size(); ++c) {
            std::vector<Amount>& given = risks.given.emplace_back();
            for (std::size_t s = 0; s < low[c].size(); ++s)
                given.push_back({(low[c][s] + high[c][s]) / 2, low[c][s], high[c][s]});
        }
        if (isExact_) risks.effects = effectsOf(blocks, answers);
        // The way back through the diagram and the reductions rounds no more often than the way there.
        risks.certify(risks.roundings + 2 * question_.reduction.roundings());
        return risks;
    }

    /// Rounds of bounds, until they agree to `precision` or a budget ends. None if not even one finishes.
    std::optional<Answer> bound(double precision, Run& run) {
        std::optional<Answer> best;
        ThresholdSchedule schedule;
        Run quiet = run.quiet();
        try {
            for (std::size_t b = 0; b < question_.blocks.size(); ++b) plans_.of(b, quiet);
            while (const std::optional<Probability> threshold = schedule.next(run.secondsLeft())) {
                const double start = run.secondsSpent();
                best = pass({.threshold = *threshold}, quiet);
                const double width = widestFigure(*best);
                if (run.isPreciseEnough(width) || width <= std::max(run.options().precision ? 0 : precision,
                                                                    3 * roundingMargin(best->roundings)))
                    break;
                schedule.record(*threshold, work_, run.secondsSpent() - start);
                run.reportTime();
            }
        } catch (const Error&) {
            if (!best && run.cancelled()) throw;
        } catch (const std::bad_alloc&) {
        }
        return best;
    }

    sweep::BlockPlans& plans() { return plans_; }

private:
    [[nodiscard]] std::vector<std::vector<Amount>> effectsOf(const std::vector<sweep::Conditionals>& blocks,
                                                             const std::vector<Answer>& answers) const {
        // A block matters only while all others work.
        std::vector<Probability> laterWork(blocks.size() + 1, 1);
        for (std::size_t b = blocks.size(); b-- > 0;)
            laterWork[b] = laterWork[b + 1] * answers[b].points.back().figures.reliability;
        graph::StateValues gaps(question_.reduction.problem().components.size());
        Probability earlierWork = 1;
        for (std::size_t b = 0; b < blocks.size();
             earlierWork *= answers[b++].points.back().figures.reliability) {
            for (std::size_t c = 0; c < blocks[b].gaps.size(); ++c) {
                for (const double gap : blocks[b].gaps[c])
                    gaps[question_.blocks[b].origins[c]].push_back(gap * earlierWork * laterWork[b + 1]);
            }
        }
        std::vector<std::vector<Amount>> effects;
        for (const std::vector<double>& own : question_.reduction.expandGaps(gaps, problem_)) {
            const std::vector<Probability>& probabilities = problem_.components[effects.size()].probabilities;
            double gain = 0;
            double loss = 0;
            Probability below = 0;
            Probability above = 0;
            for (std::size_t s = 0; s < own.size(); ++s) {
                gain += (below += probabilities[s]) * own[s];
                loss += (above += probabilities[own.size() - s]) * own[own.size() - 1 - s];
            }
            effects.push_back({Amount::exact(gain), Amount::exact(loss), Amount::exact(gain + loss)});
        }
        return effects;
    }

    [[nodiscard]] graph::StateValues expanded(const std::vector<sweep::Conditionals>& blocks,
                                              Probability sweep::Conditionals::*overall,
                                              graph::StateValues sweep::Conditionals::*given) const {
        const auto either = [](Probability a, Probability b) { return std::min(1.0, a + (1 - a) * b); };
        std::vector<Probability> later(blocks.size() + 1);
        for (std::size_t b = blocks.size(); b-- > 0;) later[b] = either(blocks[b].*overall, later[b + 1]);
        const Problem& reduced = question_.reduction.problem();
        graph::StateValues values;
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
    sweep::BlockPlans plans_;
    std::uint64_t work_ = 0;
    bool isExact_ = true;
};

Answer approximateRisks(SweptRisks& swept, const Question& question, Run& run) {
    constexpr double boundsPrecision = 1e-7;
    constexpr double promisingWidth = 0.02;
    constexpr double mostTrialSeconds = 1.5;
    constexpr double mostBoundingSeconds = 10;
    // A short turn shows whether bounds will serve at all.
    Run trial = run.quiet().within(std::min(mostTrialSeconds, run.secondsLeft() / 5));
    std::optional<Answer> bounds = swept.bound(boundsPrecision, trial);
    if (!bounds || (widestFigure(*bounds) > promisingWidth && !run.cancelled()))
        return risksBySampling(question, run);
    if (widestFigure(*bounds) > run.options().precision.value_or(boundsPrecision) && !run.cancelled()) {
        Run longer = run.within(mostBoundingSeconds);
        const std::optional<Answer> tighter = swept.bound(boundsPrecision, longer);
        if (tighter && widestFigure(*tighter) < widestFigure(*bounds)) return *tighter;
    }
    return *bounds;
}

}  // namespace

std::optional<Answer> foregoneRisks(const Question& question, Method method) {
    std::optional<Answer> answer = foregoneAnswer(question, method);
    if (answer) answer->ignoreStates(question.problem);
    return answer;
}

Answer risksBySweep(const Question& question, Run& run) {
    if (auto answer = foregoneRisks(question, Method::Sweep)) return *answer;
    SweptRisks swept(question);
    AlongTree tree(question, tree::Goal::ByState, 1);
    if (std::optional<Answer> answer = tree.beats(swept.plans(), run) ? tree.exact(run) : std::nullopt)
        return *answer;
    return swept.pass({}, run);
}

Answer risksByBounds(const Question& question, Run& run) {
    if (auto answer = foregoneRisks(question, Method::Bounds)) return *answer;
    std::optional<Answer> bounds = SweptRisks(question).bound(1e-12, run);
    if (!bounds) {
        throw BudgetExceeded(Text::tr(
            "This network is too wide for bounds on importance. The method \"auto\" gives estimates."));
    }
    bounds->method = Method::Bounds;
    return *bounds;
}

Answer risksAutomatically(const Question& question, Run& run) {
    if (auto answer = foregoneRisks(question, Method::Sweep)) return *answer;
    SweptRisks swept(question);
    AlongTree tree(question, tree::Goal::ByState, 1);
    Run exact = run.within(run.secondsLeft() / 2);
    const bool takesTree = tree.beats(swept.plans(), exact);
    if (std::optional<Answer> answer = takesTree ? tree.exact(exact) : std::nullopt) return *answer;
    try {
        return swept.pass({.onStep =
                               [&, start = run.secondsSpent()](const sweep::PassStatus& status) {
                                   if (isHopeless(status, start, exact)) throw BudgetExceeded(Message{});
                               }},
                          exact);
    } catch (const BudgetExceeded&) {
    } catch (const std::bad_alloc&) {
    }
    const auto alongPath = [&](Run& rest) { return approximateRisks(swept, question, rest); };
    return takesTree ? tree.boundOr(alongPath, run) : alongPath(run);
}

}  // namespace flowrel::methods::anytime
