#include "engine/studies/adequacy.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "engine/analysis/cases.h"
#include "engine/analysis/curve_means.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/model/rounding.h"
#include "engine/model/scale.h"

namespace flowrel::studies {
namespace {

struct WeightedCurve {
    Probability weight;
    Capacity demand;
    Curve curve;
};

Amount greatestDemand(const std::vector<WeightedCurve>& curves, Probability target) {
    std::set<Capacity> demands;
    for (const WeightedCurve& one : curves) {
        for (const CurvePoint& point : one.curve.points) demands.insert(point.demand);
    }
    const Probability allowed = allowedRisk(target);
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

/// The greatest factor on all demands that meets the target, given that 1 does. It is found by halving, in
/// thousandths so that the demands stay short decimals.
Amount greatestFactor(Study& study, Probability target, bool isSureAtOne) {
    constexpr double mostFactor = 1e6;
    constexpr double usualSolves = 12;
    const Probability allowed = allowedRisk(target);
    const Run run = study.nextPart();
    TimeShares shares(run, usualSolves);
    Amount factor{1, isSureAtOne ? 1.0 : 0.0, HUGE_VAL};
    const auto holds = [&](double trial) {
        Run part = shares.next();
        const Solution found = analysis::solveWithin(withScaledDemands(study.network(), trial), part);
        study.note(found);
        if (found.figures.unreliabilityHigh <= allowed) factor.low = std::max(factor.low, trial);
        if (found.figures.unreliabilityLow > allowed) factor.high = std::min(factor.high, trial);
        return found.figures.unreliability <= allowed;
    };
    for (double fails = HUGE_VAL; fails - factor.value > factor.value * 1.5e-3;) {
        if (factor.value > mostFactor || run.expired()) return factor;
        const double trial =
            std::isinf(fails) ? 2 * factor.value : std::round(500 * (factor.value + fails)) / 1000;
        (holds(trial) ? factor.value : fails) = trial;
    }
    // The limit is often a round factor itself.
    constexpr double hair = 1 + 1e-11;
    if (factor.low == factor.value && !run.expired()) {
        const Amount before = factor;
        holds(factor.value * hair);
        factor = factor.high < before.high ? Amount::exact(before.value) : before;
    }
    return factor;
}

std::vector<WeightedCurve> scenarioCurves(Study& study) {
    const Network& network = study.network();
    const std::vector<Scenario> scenarios =
        network.scenarios.empty() ? std::vector<Scenario>{{"", 1}} : network.scenarios;
    Probability total = 0;
    for (const Scenario& scenario : scenarios) total += scenario.probability;
    std::vector<WeightedCurve> curves;
    for (const Scenario& scenario : scenarios) {
        const Network plain = analysis::inScenario(network, scenario);
        const std::optional<Capacity> step = study.run().options().step;
        const Capacity demand =
            totalDemand(step ? rounded(plain, *step, Rounding::Down, Rounding::Up) : plain)
                .value_or(Capacity());
        // A lone sink's curve does not depend on its demand, unless a source lies at the sink itself.
        const bool isKnown = !curves.empty() && plain.sinks.size() == 1 &&
                             std::ranges::count(plain.sources, plain.sinks[0].node, &Source::node) == 0;
        Curve curve =
            isKnown ? curves.front().curve : Curve{{.kind = Kind::Bounds}, {{demand, unknownFigures}}};
        if (!isKnown && !study.isOutOfTime()) curve = study.curve(plain);
        curves.push_back({scenario.probability / total, demand, std::move(curve)});
    }
    return curves;
}

/// With so many sinks the curve has too many steps to be exact, and one solve for each takes too long.
constexpr std::size_t manySinks = 100;

/// The greatest demand that an ample network meets, where today's is in doubt. A moment's sampling places it
/// well.
Amount greatestOfAmple(Study& study, Capacity total, const Amount& unserved, Probability target) {
    constexpr double secondsAnArc = 3e-5;
    const double seconds = std::max(0.03, secondsAnArc * static_cast<double>(study.network().arcs.size()));
    const Curve curve = analysis::sampleAmpleCurve(study.network(), study.nextPart().within(seconds));
    study.note(curve);
    const Amount sampled = greatestDemand({{1, total, curve}}, target);
    // Markov's inequality holds however few the samples were.
    const double least = std::max(sampled.low, total.value - unserved.high / allowedRisk(target));
    return {std::max(least, sampled.value), least, std::max(least, sampled.high)};
}

void addFlowFigures(Adequacy& result, Study& study, Probability target,
                    const std::optional<analysis::SinkRisks>& atOnce) {
    const Network& network = study.network();
    const Options& options = study.run().options();
    const bool isMet = result.figures.unreliability <= allowedRisk(target);
    double load = HUGE_VAL;
    Amount flow;
    Amount unserved;
    Amount greatest;
    if (atOnce && atOnce->isAmple && network.sinks.size() > manySinks && options.method == Method::Auto &&
        !options.step) {
        for (std::size_t s = 0; s < network.sinks.size(); ++s)
            unserved += Amount::unreliabilityOf(atOnce->sinks[s]) * network.sinks[s].demand.value().value;
        const Capacity total = totalDemand(network).value();
        load = total.value;
        flow = {load - unserved.value, load - unserved.high, load - unserved.low};
        greatest = result.figures.unreliabilityHigh <= allowedRisk(target)
                       ? Amount::exact(load)
                       : greatestOfAmple(study, total, unserved, target);
    } else {
        const std::vector<WeightedCurve> curves = scenarioCurves(study);
        for (const WeightedCurve& one : curves) {
            flow += analysis::meanFlow(one.curve) * one.weight;
            unserved += analysis::meanShortfall(one.curve, one.demand) * one.weight;
            load = std::min(load, one.demand.value);
        }
        greatest = greatestDemand(curves, target);
    }
    result.expectedFlow = flow;
    result.expectedUnserved = unserved;
    if ((network.sinks.size() > 1 || !network.traffic.empty()) && study.can(Ability::Amounts) && load > 0 &&
        greatest.high >= load) {
        // Several sinks take no more than their demands, so their curve ends at today's load.
        greatest.high = HUGE_VAL;
        if (isMet && !study.isOutOfTime()) {
            study.expect(3);
            const Amount grown = greatestFactor(study, target, greatest.low >= load) * load;
            greatest = {withoutBinaryNoise(grown.value),
                        std::max(greatest.low, withoutBinaryNoise(grown.low)),
                        withoutBinaryNoise(grown.high)};
        } else if (result.figures.unreliabilityLow > allowedRisk(target)) {
            greatest.high = std::max(load, greatest.value);
        }
    }
    result.demandAtTarget = greatest;
}

/// Those that one pass has left in doubt are solved one by one.
std::vector<SinkAlone> loneSinks(Study& study, const Solution& whole,
                                 const std::optional<analysis::SinkRisks>& atOnce) {
    const Network& network = study.network();
    const Probability most = study.can(Ability::Monotone) ? whole.figures.unreliabilityHigh : 1;
    const auto widthOf = [](const Figures& figures) {
        return figures.unreliabilityHigh - figures.unreliabilityLow;
    };
    const double goodWidth =
        study.run().options().precision.value_or(network.sinks.size() > manySinks ? 0.01 : 0);
    std::vector<SinkAlone> sinks;
    std::vector<std::size_t> inDoubt;
    for (std::size_t s = 0; s < network.sinks.size(); ++s) {
        const bool isKnown = atOnce && (atOnce->kind == Kind::Exact || widthOf(atOnce->sinks[s]) < most);
        sinks.push_back(isKnown ? SinkAlone{network.sinks[s].node, atOnce->kind, atOnce->sinks[s]}
                                : SinkAlone{network.sinks[s].node,
                                            std::max(whole.kind, Kind::Bounds),
                                            {1 - most / 2, most / 2, 0, most}});
        if (!isKnown ||
            widthOf(sinks[s].figures) > goodWidth * std::max(sinks[s].figures.unreliabilityHigh, 1e-18))
            inDoubt.push_back(s);
    }
    // One sink is mostly cut off by a few outages near it, which a moment finds.
    constexpr double leastForOneSink = 0.004;
    study.expect(inDoubt.size(), leastForOneSink);
    std::size_t solved = 0;
    for (const std::size_t s : inDoubt) {
        if (study.isOutOfTime()) break;
        const Solution alone =
            study.solve(withSinks(network, [&](const Sink& other) { return other.node == sinks[s].node; }));
        if (widthOf(alone.figures) > widthOf(sinks[s].figures)) continue;
        sinks[s] = {sinks[s].node, alone.kind, alone.figures};
        ++solved;
    }
    if (atOnce && solved < sinks.size()) study.note(*atOnce);
    return sinks;
}

StudyResult runAdequacy(Study& study, const Parameters& parameters) {
    const Probability target =
        parameters.number("target").value_or(study.network().targetReliability.value_or(0.99));
    const Adequacy found = adequacy(study, target);
    StudyResult result;
    result.add({"targetReliability"}, target);
    result.add({merged, {"Reliability"}}, found.figures);
    result.add({"lossOfLoadProbability", everywhere(Text::tr("Loss-of-load probability")), Measure::Chance},
               Amount::unreliabilityOf(found.figures));
    const Message hours = Text::tr("Loss of load (hours a year)");
    result.add({.key = "lossOfLoadHours", .title = {"Loss-of-load hours", hours, hours}, .form = "%1 a year"},
               found.lossOfLoadHours);
    result.add({"expectedFlow", everywhere(Text::tr("Expected flow")), Measure::Flow}, found.expectedFlow);
    const Message unserved = Text::tr("Expected demand not served");
    result.add({"expectedUnserved", {"Expected unserved demand", unserved, unserved}, Measure::Flow},
               found.expectedUnserved);
    const Message greatest = Text::tr("Greatest demand with a reliability of %1", target);
    result.add({"demandAtTarget",
                {Message{"Greatest demand at %1", {target}}.english(), greatest, greatest},
                Measure::Flow},
               found.demandAtTarget);
    const Message each = Text::tr("Each sink, if it alone had to be served");
    for (const SinkAlone& sink : found.sinks) {
        if (found.sinks.size() > 1)
            result.add({.title = {"Sink " + sink.node.value + " alone"}, .form = "%1 (%2)"},
                       List{sink.figures, sink.kind});
    }
    const Message risk = Text::tr("Time without full supply");
    const bool areSeveral = found.sinks.size() > 1;
    Table sinks =
        TableOf({"sinks", {{}, areSeveral ? each : Message(), each}}, found.sinks)
            .column({"node", everywhere(Text::tr("Sink"))}, &SinkAlone::node)
            .figures()
            .column(
                {.title = {.report = Text::tr("Downtime")}, .measure = Measure::Downtime, .fullTitle = risk},
                &SinkAlone::figures)
            .column({"kind", {.report = Text::tr("Result")}}, &SinkAlone::kind)
            .table({ChartHint::Shape::Ranking,
                    Text::tr("The sinks, coloured by their time without full supply.")});
    constexpr std::size_t mostPrinted = 20;
    sinks.excerpt = {mostPrinted,
                     Text::tr("The %1 sinks at most risk, of %2, each if it alone had to be served",
                              mostPrinted, sinks.rows)};
    result.add(std::move(sinks));
    return result;
}

}  // namespace

StudySpec adequacyStudy() {
    return {.name = "adequacy",
            .title = {"Expected flow, unserved demand, loss of load, and each sink alone.",
                      Text::tr("Adequacy and load points"), Text::tr("Adequacy figures")},
            .examples = {"adequacy power.flowrel --target 99.9%"},
            .parameters = {{"target",
                            Parameter::Type::Probability,
                            "R",
                            {"The reliability at which to find the greatest demand (default: the file's "
                             "target, or 0.99)."}}},
            .run = runAdequacy,
            .chapter = {.place = 40, .weight = 8},
            .topic = topics::loadPoints,
            .colours = {{Text::tr("Time without full supply"), Text::tr("A load point's risk")}},
            .readsGoals = true};
}

Adequacy adequacy(Study& study, Probability targetReliability) {
    if (!(targetReliability > 0 && targetReliability <= 1))
        throw InputError(Text::tr("The target reliability must be above 0 and at most 1."));
    const Network& network = study.network();
    const bool hasCurve = study.can(Ability::Curve);
    const bool hasLoneSinks = network.sinks.size() > 1 && study.can(Ability::SinkDemands);
    const std::size_t curveSteps = hasCurve ? std::max<std::size_t>(1, network.scenarios.size()) : 0;
    // The whole network is by far the harder problem, so the lone sinks count as few steps at first.
    study.expect(1 + curveSteps + (hasLoneSinks ? 2 : 0));

    Adequacy result;
    const Solution whole = study.solve(network);
    result.figures = whole.figures;
    result.lossOfLoadHours = Amount::unreliabilityOf(whole.figures) * hoursPerYear;
    std::optional<analysis::SinkRisks> atOnce;
    if (hasLoneSinks && study.run().secondsLeft() > 0) {
        Run part = study.nextPart();
        atOnce = analysis::sinksWithin(network, part);
    }
    try {
        if (hasCurve) addFlowFigures(result, study, targetReliability, atOnce);
    } catch (const Unsupported& refusal) {
        study.warn(refusal.message());
    }
    if (hasLoneSinks) result.sinks = loneSinks(study, whole, atOnce);
    if (network.sinks.size() == 1 && network.traffic.empty())
        result.sinks = {{network.sinks.front().node, whole.kind, whole.figures}};
    return result;
}

}  // namespace flowrel::studies
