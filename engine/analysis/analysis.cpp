#include "flowrel/analysis.h"

#include <algorithm>

#include "engine/analysis/bracket.h"
#include "engine/analysis/explain.h"
#include "engine/analysis/mixture.h"
#include "engine/analysis/prepare.h"
#include "engine/analysis/within_run.h"
#include "engine/graph/max_flow.h"
#include "engine/model/sum.h"

namespace flowrel {
namespace {

Provenance provenanceOf(const Answer& answer, std::vector<Message> warnings, const Run& run) {
    warnings.insert(warnings.end(), answer.warnings.begin(), answer.warnings.end());
    return {answer.method, answer.kind,     run.secondsSpent(),
            answer.size,   answer.sizeUnit, std::move(warnings)};
}

Curve curveOf(const Answer& answer, const Problem& problem, Provenance provenance) {
    Curve result{std::move(provenance)};
    Sum expected;
    double previous = 0;
    for (const LevelFigures& point : answer.points) {
        if (point.figures.reliability == 0 && point.figures.unreliabilityLow >= 1 - 1e-15) break;
        const Capacity demand = problem.capacity(point.level);
        result.points.push_back({demand, point.figures});
        expected += (demand.value - previous) * point.figures.reliability;
        previous = demand.value;
    }
    result.expectedFlow = expected.value();
    return result;
}

}  // namespace

Figures Curve::at(Capacity demand) const {
    if (demand.value <= 0) return Figures::exact(1, 0);
    const auto point = std::ranges::lower_bound(points, demand, {}, &CurvePoint::demand);
    return point == points.end() ? Figures{} : point->figures;
}

Solution solveCounted(const Network& network, Run& run,
                      const std::function<void(const Solution&)>& onSolution) {
    const std::vector<Message> warnings = requireValid(network, run.options());
    Cases cases(network, run.options().step, true);
    const auto solutionOf = [&](const Answer& answer) {
        return Solution{provenanceOf(answer, warnings, run), answer.points.back().figures};
    };
    AnswerSink onImproved;
    if (onSolution) onImproved = [&](const Answer& answer) { onSolution(solutionOf(answer)); };
    return solutionOf(solveMixture(cases, std::nullopt, onImproved, run));
}

Curve curveCounted(const Network& network, Run& run, const std::function<void(const Curve&)>& onCurve) {
    if (network.system || !network.commodities.empty()) {
        throw Unsupported(
            network.system
                ? Text::tr("A system given by its vectors has no curve. Use \"solve\" for its reliability.")
                : Text::tr(
                      "A network with commodities has no single curve. Use \"solve\" for its reliability."));
    }
    std::vector<Message> warnings = requireValid(network, run.options());
    // A lone sink's curve does not depend on its demand.
    if (!network.scenarios.empty() && network.sinks.size() > 1)
        warnings.push_back(Text::tr("These figures use the sinks' own demands, not the scenarios."));
    Cases cases(network, run.options().step, false);
    const Problem& problem = cases.base();
    const Level greatest = greatestFlow(problem);
    if (greatest >= problem.unlimited) {
        throw Unsupported(
            Text::tr("The flow to the sink can be unlimited, so its curve has no end. Use \"solve\" "
                     "for the reliability at a demand."));
    }
    const auto toCurve = [&](const Answer& answer) {
        return curveOf(answer, problem, provenanceOf(answer, warnings, run));
    };
    AnswerSink onImproved;
    if (onCurve) onImproved = [&](const Answer& answer) { onCurve(toCurve(answer)); };
    return toCurve(solveMixture(cases, LevelRange{1, std::max<Level>(1, greatest)}, onImproved, run));
}

Solution solveWithin(const Network& network, Run& run,
                     const std::function<void(const Solution&)>& onSolution) {
    try {
        return solveCounted(network, run, onSolution);
    } catch (const TooFine&) {
        if (!canBracket(network, run)) throw;
        return solveBracketed(network, run);
    }
}

Curve curveWithin(const Network& network, Run& run, const std::function<void(const Curve&)>& onCurve) {
    try {
        return curveCounted(network, run, onCurve);
    } catch (const TooFine&) {
        if (!canBracket(network, run)) throw;
        return curveBracketed(network, run);
    }
}

Solution solve(const Network& network, const Options& options) {
    Run run(options);
    return solveWithin(network, run, options.onSolution);
}

Curve curve(const Network& network, const Options& options) {
    Run run(options);
    return curveWithin(network, run, options.onCurve);
}

Explanation explain(const Network& network, const Options& options) {
    Explanation explanation;
    Run run(options, &explanation.working);
    explanation.solution = solveWithin(network, run, options.onSolution);
    return explanation;
}

}  // namespace flowrel
