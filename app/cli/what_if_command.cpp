#include <set>

#include "app/cli/analysis_flags.h"
#include "app/cli/planning_commands.h"
#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "engine/model/run.h"

namespace flowrel {
namespace {

/// From the smaller pair of figures, which has the more digits.
Amount reliabilityGain(const Figures& before, const Figures& after) {
    const double gain = before.unreliability < 0.5 ? before.unreliability - after.unreliability
                                                   : after.reliability - before.reliability;
    const bool isExact = before.unreliabilityLow == before.unreliabilityHigh &&
                         after.unreliabilityLow == after.unreliabilityHigh;
    return isExact ? Amount::exact(gain)
                   : Amount{gain, before.unreliabilityLow - after.unreliabilityHigh,
                            before.unreliabilityHigh - after.unreliabilityLow};
}

void runWhatIf(const Arguments& arguments) {
    Imported first = loadNetwork(arguments, arguments.operand(0));
    const Imported second = loadNetwork(arguments, arguments.operand(1));
    first.warnings.insert(first.warnings.end(), second.warnings.begin(), second.warnings.end());
    const auto& [unit, otherUnit] = std::tie(first.network.unit, second.network.unit);
    if (unit != otherUnit && !unit.empty() && !otherUnit.empty()) {
        throw InputError(
            Text::verbatim("The networks are in different units, " + unit + " and " + otherUnit + "."));
    }
    Options options = analysisOptions(arguments);
    // The two curves share the time.
    if (isAnytime(options.method)) options.timeLimit = Run(options).secondsLeft() / 2;
    const Curve before = curve(first.network, options);
    const Curve after = curve(second.network, options);

    std::set<Capacity> demands;
    for (const Curve* one : {&before, &after}) {
        for (const CurvePoint& point : one->points) demands.insert(point.demand);
    }
    QJsonArray points;
    std::vector<QStringList> table{{"Demand", "Before", "After", "Gain"}};
    for (const Capacity demand : demands) {
        const Amount gain = reliabilityGain(before.at(demand), after.at(demand));
        QJsonObject point{{"demand", demand.value},
                          {"before", figuresJson(before.at(demand))},
                          {"after", figuresJson(after.at(demand))}};
        addAmount(point, "gain", gain);
        points.append(point);
        const QString margin =
            gain.low < gain.high
                ? " ± " + numberText(std::max(gain.high - gain.value, gain.value - gain.low), 2)
                : "";
        table.push_back({capacityText(demand, first.network.unit), markedReliability(before.at(demand)),
                         markedReliability(after.at(demand)), numberText(gain.value) + margin});
    }
    table.push_back({"Expected flow", numberText(before.expectedFlow), numberText(after.expectedFlow),
                     numberText(after.expectedFlow - before.expectedFlow)});

    Provenance both = after.kind > before.kind ? after : before;
    both.seconds = before.seconds + after.seconds;
    both.warnings = before.warnings;
    both.warnings.insert(both.warnings.end(), after.warnings.begin(), after.warnings.end());
    printStudy(arguments, first, both,
               {{"curve", points},
                {"expectedFlowBefore", before.expectedFlow},
                {"expectedFlowAfter", after.expectedFlow}},
               table);
}

}  // namespace

Command whatIfCommand() {
    return {"what-if",
            {"BEFORE", "AFTER"},
            "The curves of two networks side by side, with their difference.",
            studyFlags(),
            {"what-if today.flowrel better.flowrel"},
            runWhatIf};
}

}  // namespace flowrel
