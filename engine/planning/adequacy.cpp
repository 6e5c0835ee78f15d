#include "engine/planning/adequacy.h"

#include <algorithm>
#include <set>

#include "engine/analysis/cases.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/planning/study.h"

namespace flowrel {
namespace {

struct WeightedCurve {
    Probability weight;
    Capacity demand;
    Curve curve;
};

/// The area under the reliability curve.
Amount meanFlow(const Curve& curve) {
    Amount total;
    double previous = 0;
    for (const auto& [demand, figures] : curve.points) {
        total += Amount{figures.reliability, 1 - figures.unreliabilityHigh, 1 - figures.unreliabilityLow} *
                 (demand.value - previous);
        previous = demand.value;
    }
    return curve.kind == Kind::Exact ? Amount::exact(curve.expectedFlow) : total;
}

/// The area under the unreliability curve up to the demand, which keeps the digits of a tiny shortfall.
Amount meanShortfall(const Curve& curve, Capacity demand) {
    Amount total;
    double previous = 0;
    for (const CurvePoint& point : curve.points) {
        const double next = std::min(point.demand.value, demand.value);
        total += Amount::unreliabilityOf(point.figures) * (next - previous);
        previous = next;
    }
    return total += Amount::exact(demand.value - previous);
}

Amount greatestDemand(const std::vector<WeightedCurve>& curves, Probability target) {
    std::set<Capacity> demands;
    for (const WeightedCurve& one : curves) {
        for (const CurvePoint& point : one.curve.points) demands.insert(point.demand);
    }
    const Probability allowed = complement(target) * (1 + 1e-12);
    Amount greatest;
    for (const Capacity demand : demands) {
        Amount risk;
        for (const WeightedCurve& one : curves)
            risk += Amount::unreliabilityOf(one.curve.at(demand)) * one.weight;
        if (risk.value <= allowed) greatest.value = demand.value;
        if (risk.high <= allowed) greatest.low = demand.value;
        if (risk.low <= allowed) greatest.high = demand.value;
    }
    return greatest;
}

std::vector<WeightedCurve> scenarioCurves(const Network& network, const Options& options, Study& study) {
    const std::vector<Scenario> scenarios =
        network.scenarios.empty() ? std::vector<Scenario>{{"", 1}} : network.scenarios;
    Probability total = 0;
    for (const Scenario& scenario : scenarios) total += scenario.probability;
    std::vector<WeightedCurve> curves;
    for (const Scenario& scenario : scenarios) {
        const Network plain = inScenario(network, scenario);
        const Problem problem = makeProblem(plain, options.step);
        // A lone sink's curve does not depend on its demand.
        const bool isKnown = !curves.empty() && problem.components.back().ref.kind != ComponentKind::Demand;
        curves.push_back({scenario.probability / total, problem.capacity(problem.demand.value_or(0)),
                          isKnown ? curves.front().curve : study.curve(plain)});
    }
    return curves;
}

}  // namespace

Adequacy adequacy(const Network& network, Probability targetReliability, const Options& options) {
    if (!(targetReliability > 0 && targetReliability <= 1))
        throw InputError(Text::tr("The target reliability must be above 0 and at most 1."));
    Study study(network, options);
    const bool hasCurve = !network.system && network.commodities.empty();
    const std::size_t sinkSteps = network.sinks.size() > 1 ? network.sinks.size() : 0;
    const std::size_t curveSteps = hasCurve ? std::max<std::size_t>(1, network.scenarios.size()) : 0;
    // The whole network is by far the harder problem, so the lone sinks count as two steps at first.
    study.expect(1 + curveSteps + std::min<std::size_t>(2, sinkSteps));

    Adequacy result{.targetReliability = targetReliability};
    const Solution whole = study.solve(network);
    result.figures = whole.figures;
    result.lossOfLoadHours = Amount::unreliabilityOf(whole.figures) * hoursPerYear;
    try {
        if (hasCurve) {
            const std::vector<WeightedCurve> curves = scenarioCurves(network, options, study);
            Amount flow;
            Amount unserved;
            for (const WeightedCurve& one : curves) {
                flow += meanFlow(one.curve) * one.weight;
                unserved += meanShortfall(one.curve, one.demand) * one.weight;
            }
            result.expectedFlow = flow;
            result.expectedUnserved = unserved;
            result.demandAtTarget = greatestDemand(curves, targetReliability);
        }
    } catch (const Unsupported& refusal) {
        study.warn(refusal.message());
    }
    study.expect(sinkSteps);
    for (const Sink& sink : network.sinks) {
        const Solution alone =
            sinkSteps == 0
                ? whole
                : study.solve(withSinks(network, [&](const Sink& other) { return other.node == sink.node; }));
        result.sinks.push_back({sink.node, alone.kind, alone.figures});
    }
    static_cast<Provenance&>(result) = study.provenance();
    return result;
}

}  // namespace flowrel
