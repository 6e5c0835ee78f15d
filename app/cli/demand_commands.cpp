#include <algorithm>

#include "app/cli/analysis_flags.h"
#include "app/cli/planning_commands.h"
#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "engine/model/components.h"
#include "engine/planning/adequacy.h"
#include "engine/planning/demand_studies.h"

namespace flowrel {
namespace {

QJsonObject withFigures(QJsonObject object, const Figures& figures) {
    const QJsonObject more = figuresJson(figures);
    for (const QString& key : more.keys()) object[key] = more[key];
    return object;
}

void runAdequacy(const Arguments& arguments) {
    const Imported imported = loadNetwork(arguments, arguments.operand(0));
    const Probability target = arguments.probability("target").value_or(0.99);
    const Adequacy result = adequacy(imported.network, target, analysisOptions(arguments));

    QJsonObject json = withFigures({{"targetReliability", target}}, result.figures);
    std::vector<QStringList> table{{"Reliability", markedReliability(result.figures)}};
    const auto add = [&](const QString& key, const QString& title, const std::optional<Amount>& amount,
                         const std::string& unit) {
        addAmount(json, key, amount);
        if (amount) table.push_back({title, printedAmount(*amount) + u' ' + toQt(unit)});
    };
    const std::string& unit = imported.network.unit;
    add("lossOfLoadProbability", "Loss-of-load probability", Amount::unreliabilityOf(result.figures), "");
    add("lossOfLoadHours", "Loss-of-load hours", result.lossOfLoadHours, "a year");
    add("expectedFlow", "Expected flow", result.expectedFlow, unit);
    add("expectedUnserved", "Expected unserved demand", result.expectedUnserved, unit);
    add("demandAtTarget", "Greatest demand at " + numberText(target, 15), result.demandAtTarget, unit);
    QJsonArray sinks;
    for (const SinkAlone& sink : result.sinks) {
        sinks.append(withFigures(
            {{"node", toQt(sink.node)}, {"kind", toQt(std::string(kindName(sink.kind)))}}, sink.figures));
        if (result.sinks.size() > 1)
            table.push_back({"Sink " + toQt(sink.node) + " alone",
                             markedReliability(sink.figures) + " (" + kindText(sink.kind) + u')'});
    }
    json["sinks"] = sinks;
    printStudy(arguments, imported, result, json, table);
}

std::size_t axisIndex(const Arguments& arguments, const QString& flag, const Network& network,
                      std::size_t otherwise) {
    if (!arguments.has(flag)) return otherwise;
    const std::string name = arguments.value(flag).toStdString();
    const auto& [commodities, sinks] = std::tie(network.commodities, network.sinks);
    const std::size_t index =
        commodities.empty()
            ? std::ranges::find(sinks, resolveNode(network, name), &Sink::node) - sinks.begin()
            : std::ranges::find(commodities, name, &Commodity::name) - commodities.begin();
    if (index < (commodities.empty() ? sinks.size() : commodities.size())) return index;
    throw Arguments::badValue(flag, arguments.value(flag),
                              Text::verbatim(commodities.empty() ? "a sink" : "a commodity"));
}

void runDemandMap(const Arguments& arguments) {
    const Imported imported = loadNetwork(arguments, arguments.operand(0));
    const Network& network = imported.network;
    const DemandMap map = demandMap(network, axisIndex(arguments, "first", network, 0),
                                    axisIndex(arguments, "second", network, 1), analysisOptions(arguments),
                                    arguments.wholeNumber("steps", 1).value_or(10));
    std::vector<QStringList> table{{toQt(map.first.name + " \\ " + map.second.name)}};
    for (const Capacity demand : map.second.demands) table.front() << capacityText(demand);
    QJsonArray cells;
    for (std::size_t i = 0; i < map.cells.size(); ++i) {
        table.push_back({capacityText(map.first.demands[i])});
        for (std::size_t j = 0; j < map.cells[i].size(); ++j) {
            table.back() << markedReliability(map.cells[i][j]);
            cells.append(
                withFigures({{"first", map.first.demands[i].value}, {"second", map.second.demands[j].value}},
                            map.cells[i][j]));
        }
    }
    printStudy(arguments, imported, map,
               {{"first", toQt(map.first.name)}, {"second", toQt(map.second.name)}, {"cells", cells}}, table);
}

void runScaling(const Arguments& arguments) {
    const Imported imported = loadNetwork(arguments, arguments.operand(0));
    std::vector<double> factors;
    for (const QString& word : arguments.value("factors").split(u',', Qt::SkipEmptyParts)) {
        bool isNumber = false;
        factors.push_back(word.toDouble(&isNumber));
        if (!isNumber) throw Arguments::badValue("factors", word, Text::verbatim("a number"));
    }
    const DemandScaling scaling = demandScaling(imported.network, factors, analysisOptions(arguments));
    std::vector<QStringList> table{{"Factor", "Reliability", "Unreliability"}};
    QJsonArray points;
    for (const DemandScaling::Point& point : scaling.points) {
        table.push_back(
            {numberText(point.factor), markedReliability(point.figures), unreliabilityText(point.figures)});
        points.append(withFigures({{"factor", point.factor}}, point.figures));
    }
    printStudy(arguments, imported, scaling, {{"points", points}}, table);
}

void runPriorities(const Arguments& arguments) {
    const Imported imported = loadNetwork(arguments, arguments.operand(0));
    const PriorityService service = priorityService(imported.network, analysisOptions(arguments));
    std::vector<QStringList> table{{"Priority", "Reliability", "Unreliability", "Sinks"}};
    QJsonArray ranks;
    for (const PriorityService::Rank& rank : service.ranks) {
        QStringList sinks;
        for (const NodeId& sink : rank.sinks) sinks << toQt(sink);
        table.push_back({rank.priority ? QString::number(*rank.priority) : "none",
                         markedReliability(rank.figures), unreliabilityText(rank.figures), sinks.join(", ")});
        ranks.append(withFigures({{"priority", rank.priority ? QJsonValue(*rank.priority) : QJsonValue()},
                                  {"sinks", QJsonArray::fromStringList(sinks)}},
                                 rank.figures));
    }
    printStudy(arguments, imported, service, {{"ranks", ranks}}, table);
}

}  // namespace

Command adequacyCommand() {
    return {
        "adequacy",
        {"FILE"},
        "Expected flow, unserved demand, loss of load, and each sink alone.",
        studyFlags({{"target", "R", "The reliability at which to find the greatest demand (default 0.99)."}}),
        {"adequacy power.flowrel --target 99.9%"},
        runAdequacy};
}

Command demandMapCommand() {
    return {"demand-map",
            {"FILE"},
            "The reliability over the demands of two sinks or two commodities.",
            studyFlags({{"first", "NAME", "The sink or commodity of the rows (default: the first)."},
                        {"second", "NAME", "That of the columns (default: the second)."},
                        {"steps", "N", "At most N steps of each demand (default 10)."}}),
            {"demand-map lin-2.flowrel"},
            runDemandMap};
}

Command scalingCommand() {
    return {"scaling",
            {"FILE"},
            "The reliability as all demands grow or shrink together.",
            studyFlags({{"factors", "LIST", "The factors, between commas (default 0.1 to 2)."}}),
            {"scaling power.flowrel --factors 0.9,1,1.1"},
            runScaling};
}

Command prioritiesCommand() {
    return {"priorities",
            {"FILE"},
            "For each rank of sinks, the probability that it and all before it are served.",
            studyFlags(),
            {"priorities water.flowrel"},
            runPriorities};
}

}  // namespace flowrel
