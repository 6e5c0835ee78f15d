#include "app/cli/analysis_flags.h"
#include "app/cli/planning_commands.h"
#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "engine/planning/advice.h"

namespace flowrel {
namespace {

void addCandidates(const Arguments& arguments, Network& network) {
    const auto duplicate = [&](const std::string& arc, double cost) {
        network.upgrades.push_back({"", cost, Upgrade::Action::Duplicate, {ComponentKind::Arc, arc}});
    };
    for (const QString& value : arguments.values("duplicate")) {
        bool hasCost = false;
        const double cost = value.section(u'=', -1).toDouble(&hasCost);
        if (!hasCost || !value.contains(u'='))
            throw Arguments::badValue("duplicate", value, Text::verbatim("ARC=COST"));
        duplicate(value.section(u'=', 0, -2).toStdString(), cost);
    }
    if (const auto cost = arguments.number("duplicate-any")) {
        for (const Arc& arc : network.arcs) duplicate(arc.id.value, *cost);
    }
}

QStringList upgradeNames(const Network& network, const UpgradePlan& plan) {
    QStringList names;
    for (const std::size_t index : plan.upgrades) names << toQt(describe(network.upgrades[index]).english());
    return names;
}

QJsonObject planJson(const Network& network, const UpgradePlan& plan) {
    QJsonObject json = figuresJson(plan.figures);
    json["cost"] = plan.cost;
    json["upgrades"] = QJsonArray::fromStringList(upgradeNames(network, plan));
    return json;
}

void runAdvise(const Arguments& arguments) {
    Imported imported = loadNetwork(arguments, arguments.operand(0));
    Network& network = imported.network;
    addCandidates(arguments, network);
    const Advice advice = advise(network, {arguments.number("budget"), arguments.probability("target")},
                                 analysisOptions(arguments));
    if (arguments.has("apply"))
        writeNetwork(applyUpgrades(network, advice.plan.upgrades), arguments.value("apply"));

    QJsonArray frontier;
    std::vector<QStringList> table{{"", "Cost", "Reliability", "Unreliability", "Upgrades"}};
    for (const UpgradePlan& plan : advice.frontier) {
        frontier.append(planJson(network, plan));
        table.push_back({plan.upgrades == advice.plan.upgrades ? "*" : "", numberText(plan.cost, 12),
                         markedReliability(plan.figures), unreliabilityText(plan.figures),
                         plan.upgrades.empty() ? "none" : upgradeNames(network, plan).join("; ")});
    }
    if (!arguments.wantsJson()) {
        if (!advice.reachesTarget)
            printLine(advice.isProvenBest ? "No plan reaches the target."
                                          : "No plan was found to reach the target.");
        printLine(advice.isProvenBest ? "The plan marked * is proven best.\n"
                                      : "The plan marked * is a heuristic's, not proven best.\n");
    }
    printStudy(arguments, imported, advice,
               {{"plan", planJson(network, advice.plan)},
                {"before", figuresJson(advice.before)},
                {"provenBest", advice.isProvenBest},
                {"reachesTarget", advice.reachesTarget},
                {"frontier", frontier}},
               table);
}

}  // namespace

Command adviseCommand() {
    return {"advise",
            {"FILE"},
            "The best of the candidate upgrades, for a budget or a target.",
            studyFlags({{"budget", "COST", "The most reliable plan that costs no more."},
                        {"target", "R", "The cheapest plan that is this reliable."},
                        {"duplicate", "ARC=COST", "A candidate beside the file's \"upgrades\"; repeatable."},
                        {"duplicate-any", "COST", "Make a duplicate of each arc a candidate."},
                        {"apply", "OUT", "Save the upgraded network."}}),
            {"advise bridge.flowrel --duplicate-any 1 --budget 2",
             "advise telecom.flowrel --target 99.9% --apply better.flowrel"},
            runAdvise};
}

}  // namespace flowrel
