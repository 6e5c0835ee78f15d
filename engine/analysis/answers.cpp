#include "engine/analysis/answers.h"

#include <algorithm>

#include <utility>
#include "engine/analysis/bracket.h"
#include "engine/analysis/method_list.h"
#include "engine/analysis/mixture.h"
#include "engine/analysis/prepare.h"
#include "engine/graph/max_flow.h"
#include "engine/graph/reached_demand.h"
#include "engine/model/rising.h"
#include "engine/model/rounding.h"
#include "engine/model/sum.h"
#include "engine/model/time_shares.h"

namespace flowrel::analysis {
namespace {

Provenance withWarnings(Provenance provenance, const std::vector<Message>& first, const Run& run) {
    provenance.warnings.insert(provenance.warnings.begin(), first.begin(), first.end());
    provenance.seconds = run.secondsSpent();
    return provenance;
}

Curve curveOf(const methods::Answer& answer, const Problem& problem, Provenance provenance) {
    Curve result{std::move(provenance)};
    for (const methods::LevelFigures& point : answer.points) {
        if (point.figures.reliability == 0 && point.figures.unreliabilityLow >= 1 - 1e-15) break;
        const Capacity demand = problem.capacity(point.level);
        // Flows that differ by less than a double can tell count as the lower one.
        if (result.points.empty() || result.points.back().demand < demand)
            result.points.push_back({demand, point.figures});
    }
    if (result.kind != Kind::Exact) makeRising(result.points, result.kind);
    Sum expected;
    double previous = 0;
    for (const auto& [demand, figures] : result.points)
        expected += (demand.value - std::exchange(previous, demand.value)) * figures.reliability;
    result.expectedFlow = expected.value();
    return result;
}

/// Gives `answer(network, run, warnings)`, or else bounds from two rounded copies. In a curve the demands
/// limit the flow, so there they are rounded as the capacities are.
template <typename Result, typename Answer>
Result counted(const Network& network, Run& run, const Answer& answer) {
    const std::vector<Message> warnings = requireValid(network, run.options());
    requireMethod(run.options().method, rules::of(network));
    std::exception_ptr tooFine;
    try {
        return answer(network, run, warnings, true);
    } catch (const TooFine&) {
        tooFine = std::current_exception();
        if (run.options().step || !rules::of(network).can(Ability::Monotone)) throw;
    }
    TimeShares shares(run, 2);
    const auto roundedAnswer = [&, step = finestStep(network)](Rounding capacities, Rounding opposite) {
        Run part = shares.next();
        return answer(
            rounded(network, step, capacities, std::is_same_v<Result, Curve> ? capacities : opposite), part,
            warnings, false);
    };
    const Result worse = roundedAnswer(Rounding::Down, Rounding::Up);
    Result both = between(worse, roundedAnswer(Rounding::Up, Rounding::Down), network);
    if (both.kind != Kind::Exact && !isAnytime(run.options().method)) std::rethrow_exception(tooFine);
    return both;
}

Curve curveBy(methods::Solver solver, const Network& network, Run& run,
              const std::function<void(const Curve&)>& onCurve) {
    if (const rules::RuleSpec& rule = rules::of(network); rule.exists())
        rules::require(rule, {Ability::Curve}, Text::tr("A curve"),
                       Text::tr("Use \"solve\" for its reliability."));
    return counted<Curve>(
        network, run, [&](const Network& copy, Run& part, std::vector<Message> warnings, bool isOriginal) {
            // A lone sink's curve does not depend on its demand.
            if (!copy.scenarios.empty() && copy.sinks.size() > 1)
                warnings.push_back(Text::tr("These figures use the sinks' own demands, not the scenarios."));
            Cases cases(copy, part.options().step, false);
            const Problem& problem = cases.base();
            const Level greatest =
                problem.rule->greatest ? *problem.rule->greatest : graph::greatestFlow(problem);
            if (greatest >= problem.unlimited) {
                throw Unsupported(
                    Text::tr("The flow to the sink can be unlimited, so its curve has no end. Use \"solve\" "
                             "for the reliability at a demand."));
            }
            const auto toCurve = [&](const methods::Answer& answer) {
                return curveOf(answer, problem, withWarnings(answer, warnings, part));
            };
            methods::AnswerSink onImproved;
            if (onCurve && isOriginal)
                onImproved = [&](const methods::Answer& answer) { onCurve(toCurve(answer)); };
            return toCurve(solveMixture(cases, solver, methods::LevelRange{1, std::max<Level>(1, greatest)},
                                        onImproved, part));
        });
}

methods::Answer askByReach(const methods::Question& question, Run& run) {
    Problem problem = question.problem;
    problem.rule =
        std::make_shared<Rule>(Rule{{Ability::Monotone, Ability::Curve}, [](const Problem& own, Level, Run&) {
                                        return std::make_unique<graph::ReachedDemand>(own);
                                    }});
    return ask({problem, question.levels, {}, question.risks}, run);
}

}  // namespace

Solution solveWithin(const Network& network, Run& run,
                     const std::function<void(const Solution&)>& onSolution) {
    return counted<Solution>(
        network, run, [&](const Network& copy, Run& part, const auto& warnings, bool isOriginal) {
            Cases cases(copy, part.options().step, true);
            const auto solutionOf = [&](const methods::Answer& answer) {
                return Solution{withWarnings(answer, warnings, part), answer.points.back().figures};
            };
            methods::AnswerSink onImproved;
            if (onSolution && isOriginal)
                onImproved = [&](const methods::Answer& answer) { onSolution(solutionOf(answer)); };
            return solutionOf(solveMixture(cases, ask, std::nullopt, onImproved, part));
        });
}

Curve curveWithin(const Network& network, Run& run, const std::function<void(const Curve&)>& onCurve) {
    return curveBy(ask, network, run, onCurve);
}

Curve sampleAmpleCurve(const Network& network, const Run& run) {
    Options options = run.asOptions();
    options.method = Method::MonteCarlo;
    Run own(options);
    return curveBy(askByReach, network, own, {});
}

StateRisks risksWithin(const Network& network, Run& run) {
    return counted<StateRisks>(
        network, run, [](const Network& copy, Run& part, const auto& warnings, bool /*isOriginal*/) {
            Cases cases(copy, part.options().step, true);

            const methods::Answer answer = solveMixture(cases, askByState, std::nullopt, {}, part);
            StateRisks risks{{withWarnings(answer, warnings, part), answer.points.back().figures}};
            for (std::size_t c = 0; c < answer.given.size(); ++c) {
                const Component& component = cases.base().components[c];
                if (component.ref.kind == ComponentKind::Demand) continue;
                std::vector<StateRisk>& states = risks.components.emplace_back();
                for (std::size_t s = 0; s < component.levels.size(); ++s)
                    states.push_back({cases.base().capacity(component.levels[s]), component.probabilities[s],
                                      answer.given[c][s]});
                risks.effects.push_back({answer.effects[c][0], answer.effects[c][1], answer.effects[c][2]});
            }
            return risks;
        });
}

std::optional<SinkRisks> sinksWithin(const Network& network, Run& run) {
    try {
        Cases cases(network, run.options().step, true);
        const methods::Answer answer = solveMixture(cases, askEachSink, std::nullopt, {}, run);
        return SinkRisks{answer, answer.sinks, network.scenarios.empty() && isAmple(cases.base())};
    } catch (const TooFine&) {
    } catch (const BudgetExceeded&) {
    }
    return std::nullopt;
}

bool isAmple(const Network& network) {
    try {
        return isAmple(rules::makeProblem(network));
    } catch (const TooFine&) {
        return false;
    }
}

Explanation explain(const Network& network, const Options& options) {
    Explanation explanation;
    Run run(options, &explanation.working);
    explanation.solution = solveWithin(network, run, options.onSolution);
    return explanation;
}

}  // namespace flowrel::analysis

namespace flowrel {

Figures Curve::at(Capacity demand) const {
    if (demand.value <= 0) return Figures::exact(1, 0);
    const auto point = std::ranges::lower_bound(points, demand, {}, &CurvePoint::demand);
    return point == points.end() ? Figures{} : point->figures;
}

Solution solve(const Network& network, const Options& options) {
    Run run(options);
    return analysis::solveWithin(network, run, options.onSolution);
}

Curve curve(const Network& network, const Options& options) {
    Run run(options);
    return analysis::curveWithin(network, run, options.onCurve);
}

}  // namespace flowrel
