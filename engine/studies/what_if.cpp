// The curves of two networks side by side.
#include "engine/studies/what_if.h"

#include <set>

#include "engine/studies/study.h"

namespace flowrel::studies {
namespace {

StudyResult runWhatIf(Study& study, const Parameters& parameters) {
    const Network other = parameters.get<Network>("after").value();
    const std::string& unit = study.network().unit;
    if (unit != other.unit && !unit.empty() && !other.unit.empty())
        throw InputError(Text::tr("The networks are in different units, %1 and %2.", unit, other.unit));
    study.keepSizes();
    study.expect(2);
    const Curve before = study.curve(study.network());
    const Curve after = study.curve(other);
    std::set<Capacity> demands;
    for (const Curve* one : {&before, &after}) {
        for (const CurvePoint& point : one->points) demands.insert(point.demand);
        for (const Message& warning : one->warnings) study.warn(warning);
    }
    Table table =
        TableOf({"curve", everywhere(untitled)}, std::vector(demands.begin(), demands.end()))
            .column({"demand", {"Demand"}, Measure::Flow}, std::identity())
            .column({"before", {"Before"}}, [=](Capacity demand) { return before.at(demand); })
            .column({"after", {"After"}}, [=](Capacity demand) { return after.at(demand); })
            .column({"gain", {"Gain"}, Measure::Difference},
                    [=](Capacity demand) { return reliabilityGain(before.at(demand), after.at(demand)); })
            .table();
    table.footer = {Text::verbatim("Expected flow"), before.expectedFlow, after.expectedFlow,
                    after.expectedFlow - before.expectedFlow};
    StudyResult result;
    result.add({"expectedFlowBefore"}, before.expectedFlow);
    result.add({"expectedFlowAfter"}, after.expectedFlow);
    result.add(std::move(table));
    return result;
}

}  // namespace

StudySpec whatIfStudy() {
    return {
        .name = "what-if",
        .title = {"The curves of two networks side by side, with their difference.", {}, Text::tr("What if")},
        .examples = {"what-if today.flowrel better.flowrel"},
        .parameters = {{"after", Parameter::Type::Network, "AFTER"}},
        .needs = {Ability::Curve},
        .run = runWhatIf,
        .chapter = {.place = 49},
        .topic = topics::upgrades,
        .operand = "BEFORE"};
}

Amount reliabilityGain(const Figures& before, const Figures& after) {
    const bool failsRarely = before.unreliability < 0.5;
    double gain =
        failsRarely ? before.unreliability - after.unreliability : after.reliability - before.reliability;
    if (std::abs(gain) <= 1e-12 * (failsRarely ? before.unreliability : before.reliability)) gain = 0;
    if (before.unreliabilityLow == before.unreliabilityHigh &&
        after.unreliabilityLow == after.unreliabilityHigh)
        return Amount::exact(gain);
    return {gain, before.unreliabilityLow - after.unreliabilityHigh,
            before.unreliabilityHigh - after.unreliabilityLow};
}

}  // namespace flowrel::studies
