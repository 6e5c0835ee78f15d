#include "app/cli/analysis_flags.h"
#include "app/cli/planning_commands.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "engine/model/components.h"
#include "engine/planning/importance.h"

namespace flowrel {
namespace {

QJsonObject importanceJson(const ComponentImportance& one) {
    const auto ratio = [](std::optional<double> value) { return value ? QJsonValue(*value) : QJsonValue(); };
    QJsonArray states;
    for (const StateRisk& state : one.states) {
        QJsonObject entry{{"capacity", state.capacity.value}, {"probability", state.probability}};
        addAmount(entry, "unreliability", state.unreliability);
        states.append(entry);
    }
    QJsonObject json{{"id", toQt(one.id)},
                     {"kind", toQt(std::string(componentKindName(one.component.kind)))},
                     {"riskAchievementWorth", ratio(one.achievementWorth)},
                     {"riskReductionWorth", ratio(one.reductionWorth)},
                     {"fussellVesely", ratio(one.fussellVesely)},
                     {"states", states}};
    addAmount(json, "gainIfBest", one.gainIfBest);
    addAmount(json, "lossIfWorst", one.lossIfWorst);
    addAmount(json, "birnbaum", one.birnbaum);
    return json;
}

QStringList importanceRow(const ComponentImportance& one) {
    const auto ratio = [](std::optional<double> value) {
        return value ? numberText(*value, 4) : QStringLiteral("-");
    };
    return {toQt(one.id),
            toQt(std::string(componentKindName(one.component.kind))),
            printedAmount(one.gainIfBest),
            printedAmount(one.lossIfWorst),
            printedAmount(one.birnbaum),
            ratio(one.achievementWorth),
            ratio(one.reductionWorth),
            ratio(one.fussellVesely)};
}

void runImportance(const Arguments& arguments) {
    const Imported imported = loadNetwork(arguments, arguments.operand(0));
    const quint64 top = arguments.wholeNumber("top", 1).value_or(UINT64_MAX);
    const Importance result = importance(imported.network, analysisOptions(arguments));
    QJsonArray components;
    std::vector<QStringList> table{
        {"Component", "Kind", "Gain if best", "Loss if worst", "Birnbaum", "RAW", "RRW", "Fussell-Vesely"}};
    for (std::size_t i = 0; i < result.components.size() && i < top; ++i) {
        components.append(importanceJson(result.components[i]));
        table.push_back(importanceRow(result.components[i]));
    }
    QJsonObject json = figuresJson(result.figures);
    json["components"] = components;
    if (!arguments.wantsJson()) printLine("Unreliability: " + unreliabilityText(result.figures) + u'\n');
    printStudy(arguments, imported, result, json, table);
}

}  // namespace

Command importanceCommand() {
    return {"importance",
            {"FILE"},
            "The components, ranked by the gain if each never degraded.",
            studyFlags({{"top", "N", "Only the first N."}}),
            {"importance bridge.flowrel", "importance grid.flowrel --top 10 --json"},
            runImportance};
}

}  // namespace flowrel
