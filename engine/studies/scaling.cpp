#include <algorithm>
#include <cmath>

#include "engine/model/distribution.h"
#include "engine/studies/demand_studies.h"

namespace flowrel::studies {
namespace {

std::vector<double> factorsUpTo(double greatest) {
    constexpr int steps = 20;
    if (greatest <= 0) throw InputError(Text::tr("The factor must be above 0."));
    std::vector<double> factors;
    for (int step = 1; step <= steps; ++step) factors.push_back(withoutBinaryNoise(greatest * step / steps));
    if (greatest > 1 && std::ranges::count(factors, 1) == 0) factors.push_back(1);
    return factors;
}

Message reachOf(const DemandScaling& scaling, Probability target) {
    const auto missing = std::ranges::find_if(scaling.points, [&](const DemandScaling::Point& point) {
        return point.figures.unreliabilityHigh > allowedRisk(target);
    });
    if (missing == scaling.points.begin())
        return Text::tr("The target is not sure to be met at any of these factors.");
    return missing == scaling.points.end()
               ? Text::tr("The target is met at all of these factors.")
               : Text::tr("The target is met at %1 times today's demands, but not for sure at %2 times.",
                          std::prev(missing)->factor, missing->factor);
}

StudyResult runScaling(Study& study, const Parameters& parameters) {
    std::vector<double> factors =
        parameters.get<std::vector<double>>("factors").value_or(std::vector<double>());
    if (factors.empty()) factors = factorsUpTo(parameters.number("greatestFactor").value_or(2));
    const DemandScaling scaling = demandScaling(study, factors);
    StudyResult result;
    if (const auto target = study.network().targetReliability; target && study.can(Ability::Monotone))
        result.say({.window = reachOf(scaling, *target)});
    result.add(
        TableOf({"points", {untitled.english(), {}, Text::tr("Reliability at each factor")}}, scaling.points)
            .column({"factor", {"Factor", {}, Text::tr("Factor on all demands")}},
                    &DemandScaling::Point::factor)
            .figures()
            .table({ChartHint::Shape::Line,
                    Text::tr("Reliability as the demands scale"),
                    {{1, Text::tr("The present demands")}}}));
    if (study.can(Ability::Monotone))
        result.say({.window = Text::tr("Between two dots, the reliability lies between theirs.")}, true);
    return result;
}

}  // namespace

StudySpec scalingStudy() {
    return {
        .name = "scaling",
        .title = {"The reliability as all demands grow or shrink together.", {}, Text::tr("Scaled demands")},
        .examples = {"scaling power.flowrel --factors 0.9,1,1.1"},
        .parameters = {{"factors",
                        Parameter::Type::Numbers,
                        "LIST",
                        {"The factors, between commas (default 0.1 to 2)."}},
                       {"greatestFactor",
                        Parameter::Type::Amount,
                        {},
                        {.window = Text::tr("Scale all demands up to a factor of")},
                        2}},
        .needs = {Ability::Amounts},
        .run = runScaling,
        .chapter = {.place = 44},
        .topic = topics::headroom,
        .readsGoals = true};
}

DemandScaling demandScaling(Study& study, std::vector<double> factors) {
    if (!std::ranges::all_of(factors, [](double factor) { return factor >= 0 && std::isfinite(factor); })) {
        throw InputError(Text::tr("A factor on the demands must be 0 or more."));
    }
    std::ranges::sort(factors);
    const std::vector<Figures> figures = study.solveRising(
        factors.size(), [&](std::size_t i) { return withScaledDemands(study.network(), factors[i]); });
    DemandScaling scaling;
    for (std::size_t i = 0; i < factors.size(); ++i) scaling.points.push_back({factors[i], figures[i]});

    return scaling;
}

}  // namespace flowrel::studies
