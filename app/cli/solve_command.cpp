#include "app/cli/analysis_flags.h"
#include "app/cli/commands.h"
#include "app/cli/network_flags.h"
#include "app/cli/output.h"
#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/verdict.h"
#include "engine/model/components.h"
#include "engine/rules/rules.h"

namespace flowrel {
namespace {

QString downtimeOf(const Figures& figures) {
    const bool isWide = figures.unreliabilityHigh > 1.1 * figures.unreliabilityLow;
    return isWide ? "up to " + downtimeText(figures.unreliabilityHigh) : downtimeText(figures.unreliability);
}

void runSolve(const Arguments& arguments) {
    const Imported imported = loadNetwork(arguments, arguments.operand(0));
    const Network& network = imported.network;
    const Solution solution = solve(network, analysisOptions(arguments));
    printWarnings(solution.warnings);

    const bool hasOneDemand = (rules::of(network).can(Ability::SinkDemands) || !network.traffic.empty()) &&
                              network.scenarios.empty();
    const auto demand = hasOneDemand ? totalDemand(network) : std::nullopt;
    if (arguments.wantsJson()) {
        QJsonObject answer = figuresJson(solution.figures);
        addProvenance(answer, solution, imported.warnings);
        answer["demand"] = demand ? QJsonValue(demand->value) : QJsonValue();
        if (const auto target = network.targetReliability) {
            const std::optional<bool> isMet = Verdict::meets(*target, solution.figures);
            answer["targetReliability"] = *target;
            answer["meetsTarget"] = isMet ? QJsonValue(*isMet) : QJsonValue();
        }
        printJson(answer);
        return;
    }
    std::vector<QStringList> rows;
    if (demand) rows.push_back({"Demand", capacityText(*demand, network.unit)});
    rows.push_back({"Reliability", markedReliability(solution.figures)});
    rows.push_back(
        {"Unreliability", unreliabilityText(solution.figures) + " (" + downtimeOf(solution.figures) + u')'});
    rows.push_back({"Method", provenanceText(solution)});
    if (const auto target = network.targetReliability)
        rows.push_back({"Verdict", Verdict::onTarget(*target, solution.figures)});
    printTable(rows);
}

}  // namespace

Command solveCommand() {
    return {"solve",
            {"FILE"},
            "The probability that all demands are met.",
            {networkFlags(), analysisFlags(), importFlags()},
            {"solve bridge.flowrel --demand 3",
             "solve lines.csv --source Plant --sink Town=40 --sink Mill=25 --json",
             "solve bridge.flowrel --method rsdp-paths"},
            runSolve};
}

}  // namespace flowrel
