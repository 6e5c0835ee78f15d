#include "app/cli/commands.h"
#include "app/cli/network_flags.h"
#include "app/cli/output.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "engine/model/components.h"
#include "engine/model/profiles.h"
#include "flowrel/validation.h"

namespace flowrel {
namespace {

/// By NoteKind.
constexpr std::array accountKeys{"doubts", "used", "assumed", "unread"};

QJsonObject accountJson(const std::vector<Note>& account) {
    QJsonObject parts;
    for (std::size_t kind = 0; kind < accountKeys.size(); ++kind) {
        QJsonArray sentences;
        for (const Note& note : account) {
            if (note.kind == static_cast<NoteKind>(kind)) sentences.append(accountText(note.sentence));
        }
        parts[accountKeys[kind]] = sentences;
    }
    return parts;
}

void printAccount(const std::vector<Note>& account) {
    std::optional<NoteKind> kind;
    for (const Note& note : account) {
        if (std::exchange(kind, note.kind) != note.kind) printLine(u'\n' + translated(titleOf(note.kind)));
        printLine("  " + accountText(note.sentence));
    }
}

QJsonObject infoJson(const Imported& imported, bool isReady) {
    const Network& network = imported.network;
    const auto count = [](const auto& items) { return static_cast<qint64>(items.size()); };
    QJsonArray ids;
    QJsonArray labels;
    for (const Node& node : network.nodes) {
        ids.append(toQt(node.id));
        labels.append(toQt(displayName(node)));
    }
    return {{"name", toQt(network.name)},
            {"unit", toQt(network.unit)},
            {"nodes", count(network.nodes)},
            {"arcs", count(network.arcs)},
            {"sources", count(network.sources)},
            {"sinks", count(network.sinks)},
            {"components", count(componentsOf(network))},
            {"stores", count(network.stores)},
            {"traffic", count(network.traffic)},
            {"profiles", count(network.profiles)},
            {"steps", static_cast<qint64>(stepCount(network))},
            {"nodeIds", ids},
            {"nodeLabels", labels},
            {"ready", isReady},
            {"warnings", messagesJson(imported.warnings)}};
}

void printInfo(const Network& network, bool isReady) {
    std::vector<QStringList> rows;
    const auto addCount = [&](const char* title, std::size_t count, bool evenIfNone = false) {
        if (count > 0 || evenIfNone) rows.push_back({title, QString::number(count)});
    };
    if (!network.name.empty()) rows.push_back({"Name", toQt(network.name)});
    if (!network.unit.empty()) rows.push_back({"Unit", toQt(network.unit)});
    if (network.system) {
        addCount("Components", network.system->components.size(), true);
        addCount("Boundary vectors", network.system->vectors.size(), true);
    }
    if (!network.routing.empty()) rows.push_back({"Routing", toQt(network.routing)});
    addCount("Nodes", network.nodes.size(), !network.system);
    addCount("Arcs", network.arcs.size(), !network.system);
    addCount("Sources", network.sources.size(), !network.system);
    addCount("Sinks", network.sinks.size(), !network.system);
    if (const auto demand = totalDemand(network))
        rows.push_back({"Demand", capacityText(*demand, network.unit)});
    addCount("Traffic entries", network.traffic.size());
    addCount("Commodities", network.commodities.size());
    addCount("Scenarios", network.scenarios.size());
    addCount("Shared risks", network.riskGroups.size());
    addCount("Stores", network.stores.size());
    addCount("Profiles", network.profiles.size());
    addCount("Steps", stepCount(network));
    addCount("Upgrades", network.upgrades.size());

    constexpr std::size_t namesShown = 60;
    QStringList names;
    for (std::size_t i = 0; i < std::min(namesShown, network.nodes.size()); ++i) {
        names << toQt(displayName(network.nodes[i]));
    }
    if (network.nodes.size() > namesShown) names << "… (--json lists all)";
    if (!names.isEmpty()) rows.push_back({"Node names", names.join(", ")});
    rows.push_back({"Ready to analyse", isReady ? "yes" : "no; see the warnings"});
    printTable(rows);
}

void runInfo(const Arguments& arguments) {
    Imported imported = loadNetwork(arguments, arguments.operand(0));
    constexpr std::size_t findingsShown = 10;
    const std::vector<Finding> findings = validate(imported.network);
    for (std::size_t i = 0; i < findings.size(); ++i) {
        imported.warnings.push_back(findings[i].message);
        if (i < findingsShown) printWarning(findings[i].message);
    }
    if (findings.size() > findingsShown) {
        printWarning(Text::tr("There are %1 more, which --json lists.", findings.size() - findingsShown));
    }
    const bool isReady = findings.empty() || findings.front().severity != Severity::Error;
    if (arguments.wantsJson()) {
        QJsonObject answer = infoJson(imported, isReady);
        if (!imported.native) answer["account"] = accountJson(imported.account);
        printJson(answer);
    } else {
        printInfo(imported.network, isReady);
        if (!imported.native) printAccount(imported.account);
    }
}

}  // namespace

Command infoCommand() {
    return {"info",
            {"FILE"},
            "What was read from a file, and what it lacks.",
            {networkFlags(), importFlags()},
            {"info Geant2012.graphml", "info branch.csv --nodes bus.csv --supplies gen.csv --json"},
            runInfo};
}

}  // namespace flowrel
