#include <algorithm>
#include <cmath>

#include "engine/analysis/prepare.h"
#include "engine/graph/max_flow.h"
#include "engine/model/components.h"
#include "engine/model/rounding.h"
#include "engine/studies/demand_studies.h"

namespace flowrel::studies {
namespace {

/// 0 and then multiples of a stride up to `most`: every level, or else a round number of them.
std::vector<Level> evenLevels(Level most, std::size_t mostSteps) {
    Level stride = 1;
    for (int turn = 0; most / stride > static_cast<Level>(mostSteps); ++turn)
        stride = turn % 3 == 1 ? stride / 2 * 5 : stride * 2;
    std::vector<Level> levels;
    for (Level level = 0; level <= most; level += stride) levels.push_back(level);
    return levels;
}

DemandMap::Axis sinkAxis(const Network& network, std::size_t index, Study& study, std::size_t mostSteps) {
    const Sink& sink = network.sinks[index];
    Network alone = withSinks(network, [&](const Sink& other) { return other.node == sink.node; });
    alone.sinks.front().demand.reset();
    Problem problem = study.problem(alone);
    Level most = graph::greatestFlow(problem);
    if (!problem.scale.isEven() && most > 0) {
        // Strides need even levels, and three digits of the greatest flow.
        const double flow =
            most < problem.unlimited ? problem.capacity(most).value : sink.demand.value_or(Capacity{1}).value;
        problem = rules::makeProblem(
            alone,
            Capacity{fromDecimal("1", static_cast<int>(std::floor(std::log10(std::max(flow, 1e-290)))) - 2)});
        most = graph::greatestFlow(problem);
    }
    if (most >= problem.unlimited) most = 2 * problem.scale.ceil(sink.demand.value_or(problem.capacity(1)));
    DemandMap::Axis axis{sink.node.value};
    for (const Level level : evenLevels(most, mostSteps))
        axis.demands.push_back(problem.scale.capacity(level));
    return axis;
}

DemandMap::Axis commodityAxis(const Network& network, std::size_t index, Study& study,
                              std::size_t mostSteps) {
    Problem problem = study.problem(network);
    const Commodity& commodity = network.commodities[index];
    const std::optional<Capacity> step = study.run().options().step;
    const Level weight = problem.scale.ceil(
        (step ? rounded(network, *step, Rounding::Down, Rounding::Up) : network).commodities[index].weight);
    for (Component& component : problem.components) {
        if (component.levels.back() < problem.unlimited) component.levels.back() /= weight;
    }
    const Level most = graph::greatestFlow(problem);
    DemandMap::Axis axis{network.commodities[index].name};
    for (const Level units : evenLevels(most >= problem.unlimited ? 2 * commodity.demand : most, mostSteps)) {
        axis.demands.push_back({static_cast<double>(units)});
    }
    return axis;
}

Parameter::Choices axisChoices(const Network& network) {
    Parameter::Choices choices;
    for (const Commodity& commodity : network.commodities)
        choices.emplace_back(commodity.name, commodity.name);
    if (!choices.empty()) return choices;
    std::map<NodeId, std::string> names;
    for (const Node& node : network.nodes) names[node.id] = displayName(node);
    for (const Sink& sink : network.sinks) choices.emplace_back(sink.node.value, names[sink.node]);
    return choices;
}

StudyResult runDemandMap(Study& study, const Parameters& parameters) {
    const Network& network = study.network();
    const bool bySink = network.commodities.empty();
    const Parameter::Choices choices = axisChoices(network);
    const auto indexOf = [&](const char* flag, std::size_t otherwise) -> std::size_t {
        const std::optional<std::string> name = parameters.get<std::string>(flag);
        if (!name) return otherwise;
        const auto found = std::ranges::find(choices, bySink ? resolveNode(network, *name).value : *name,
                                             &Parameter::Choices::value_type::first);
        if (found == choices.end())
            throw analysis::badValue(flag, *name, Text::verbatim(bySink ? "a sink" : "a commodity"));
        return found - choices.begin();
    };
    const std::size_t first = indexOf("first", 0);
    const std::size_t second = indexOf("second", 1);
    const DemandMap map =
        demandMap(study, first, second, static_cast<std::size_t>(parameters.number("steps").value_or(10)));

    struct Cell {
        Capacity first;
        Capacity second;
        Figures figures;
    };
    std::vector<Cell> cells;
    for (std::size_t i = 0; i < map.cells.size(); ++i) {
        for (std::size_t j = 0; j < map.cells[i].size(); ++j)
            cells.push_back({map.first.demands[i], map.second.demands[j], map.cells[i][j]});
    }
    const auto axis = [&](std::string_view key, std::size_t index) {
        const auto& [id, name] = choices[index];
        return Heading{key,
                       {id, {}, bySink ? Text::tr("Demand at %1", name) : Text::tr("Units of %1", name)},
                       bySink ? Measure::Flow : Measure::Plain};
    };
    StudyResult result;
    result.add({"first"}, Text::verbatim(map.first.name));
    result.add({"second"}, Text::verbatim(map.second.name));
    result.add(TableOf({"cells", {untitled.english(), {}, Text::tr("Reliability for two demands")}},
                       std::move(cells))
                   .column(axis("first", first), &Cell::first)
                   .column(axis("second", second), &Cell::second)
                   .figures()
                   .table({ChartHint::Shape::Map, Text::tr("Map of two demands")}));
    if (choices.size() > 2) result.say({.window = Text::tr("The others keep their own demands.")}, true);
    return result;
}

}  // namespace

StudySpec demandMapStudy() {
    using enum Parameter::Type;
    return {
        .name = "demand-map",
        .title = {"The reliability over the demands of two sinks or two commodities.",
                  {},
                  Text::tr("Map of two demands")},
        .examples = {"demand-map lin-2.flowrel"},
        .parameters = {{"first",
                        Name,
                        "NAME",
                        {"The sink or commodity of the rows (default: the first).", {}, Text::tr("Across")},
                        0,
                        axisChoices},
                       {"second",
                        Name,
                        "NAME",
                        {"That of the columns (default: the second).", {}, Text::tr("Upwards")},
                        1,
                        axisChoices},
                       {"steps", Count, "N", {"At most N steps of each demand (default 10)."}, 16}},
        .run = runDemandMap,
        .chapter = {.place = 46},
        .topic = topics::headroom};
}

DemandMap demandMap(Study& study, std::size_t first, std::size_t second, std::size_t mostSteps) {
    const Network& network = study.network();
    const bool byCommodity = !network.commodities.empty();
    if (first == second ||
        std::max(first, second) >= (byCommodity                       ? network.commodities.size()
                                    : study.can(Ability::SinkDemands) ? network.sinks.size()
                                                                      : 0)) {
        throw InputError(
            Text::tr("A map of two demands needs two different sinks, or two different commodities."));
    }
    Network variant = network;
    variant.scenarios.clear();
    if (!network.scenarios.empty())
        study.warn(Text::tr("These figures use the sinks' own demands, not the scenarios."));
    const auto axisOf = byCommodity ? commodityAxis : sinkAxis;
    DemandMap map{axisOf(variant, first, study, std::max<std::size_t>(1, mostSteps)),
                  axisOf(variant, second, study, std::max<std::size_t>(1, mostSteps))};
    const auto setDemand = [&](std::size_t index, Capacity demand) {
        if (byCommodity) {
            variant.commodities[index].demand = std::llround(demand.value);
        } else {
            variant.sinks[index].demand = demand;
        }
    };
    study.expect(map.first.demands.size() * map.second.demands.size());
    for (const Capacity firstDemand : map.first.demands) {
        setDemand(first, firstDemand);
        std::vector<Figures>& row = map.cells.emplace_back();
        for (const Capacity secondDemand : map.second.demands) {
            setDemand(second, secondDemand);
            row.push_back(study.solve(variant).figures);
        }
    }

    return map;
}

}  // namespace flowrel::studies
