#include "engine/planning/demand_studies.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "engine/graph/max_flow.h"
#include "engine/planning/study.h"

namespace flowrel {
namespace {

void requireSinks(const Network& network) {
    if (network.system || !network.commodities.empty()) {
        throw Unsupported(
            Text::tr("This analysis varies the sinks' demands, so it cannot take commodities or a system "
                     "given by vectors."));
    }
}

/// 0 and then multiples of a stride up to `most`: every level, or else a round number of them.
std::vector<Level> evenLevels(Level most, std::size_t mostSteps) {
    Level stride = 1;
    for (int turn = 0; most / stride > static_cast<Level>(mostSteps); ++turn)
        stride = turn % 3 == 1 ? stride / 2 * 5 : stride * 2;
    std::vector<Level> levels;
    for (Level level = 0; level <= most; level += stride) levels.push_back(level);
    return levels;
}

DemandMap::Axis sinkAxis(const Network& network, std::size_t index, const Options& options,
                         std::size_t mostSteps) {
    const Sink& sink = network.sinks[index];
    Network alone = withSinks(network, [&](const Sink& other) { return other.node == sink.node; });
    alone.sinks.front().demand.reset();
    const Problem problem = makeProblem(alone, options.step);
    Level most = greatestFlow(problem);
    if (most >= problem.unlimited) most = 2 * problem.scale.ceil(sink.demand.value_or(problem.capacity(1)));
    DemandMap::Axis axis{sink.node.value};
    for (const Level level : evenLevels(most, mostSteps))
        axis.demands.push_back(problem.scale.capacity(level));
    return axis;
}

DemandMap::Axis commodityAxis(const Network& network, std::size_t index, const Options& options,
                              std::size_t mostSteps) {
    Problem problem = makeProblem(network, options.step);
    const ScaledCommodity commodity = problem.commodities[index];
    for (Component& component : problem.components) {
        if (component.levels.back() < problem.unlimited) component.levels.back() /= commodity.weight;
    }
    const Level most = greatestFlow(problem);
    DemandMap::Axis axis{network.commodities[index].name};
    for (const Level units : evenLevels(most >= problem.unlimited ? 2 * commodity.units : most, mostSteps)) {
        axis.demands.push_back({static_cast<double>(units)});
    }
    return axis;
}

}  // namespace

DemandMap demandMap(const Network& network, std::size_t first, std::size_t second, const Options& options,
                    std::size_t mostSteps) {
    Study study(network, options);
    const bool byCommodity = !network.commodities.empty();
    if (first == second ||
        std::max(first, second) >= (byCommodity ? network.commodities.size() : network.sinks.size())) {
        throw InputError(
            Text::tr("A map of two demands needs two different sinks, or two different commodities."));
    }
    Network variant = network;
    variant.scenarios.clear();
    if (!network.scenarios.empty())
        study.warn(Text::tr("These figures use the sinks' own demands, not the scenarios."));
    const auto axisOf = byCommodity ? commodityAxis : sinkAxis;
    DemandMap map{{},
                  axisOf(variant, first, options, std::max<std::size_t>(1, mostSteps)),
                  axisOf(variant, second, options, std::max<std::size_t>(1, mostSteps))};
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
    static_cast<Provenance&>(map) = study.provenance();
    return map;
}

DemandScaling demandScaling(const Network& network, std::vector<double> factors, const Options& options) {
    Study study(network, options);
    requireSinks(network);
    if (factors.empty()) {
        for (int tenths = 1; tenths <= 20; ++tenths) factors.push_back(tenths / 10.0);
    }
    if (!std::ranges::all_of(factors, [](double factor) { return factor >= 0 && std::isfinite(factor); })) {
        throw InputError(Text::tr("A factor on the demands must be 0 or more."));
    }
    std::ranges::sort(factors);
    study.expect(factors.size());
    DemandScaling scaling;
    for (const double factor : factors) {
        Network scaled = network;
        const auto scale = [&](Capacity& demand) {
            demand.value = withoutBinaryNoise(demand.value * factor);
        };
        for (Sink& sink : scaled.sinks) {
            if (sink.demand) scale(*sink.demand);
        }
        for (Scenario& scenario : scaled.scenarios) {
            for (auto& entry : scenario.demands) scale(entry.second);
        }
        scaling.points.push_back({factor, study.solve(scaled).figures});
    }
    static_cast<Provenance&>(scaling) = study.provenance();
    return scaling;
}

PriorityService priorityService(const Network& network, const Options& options) {
    Study study(network, options);
    requireSinks(network);
    const bool hasPriorities =
        std::ranges::any_of(network.sinks, [](const Sink& sink) { return sink.priority.has_value(); });
    std::map<std::int64_t, PriorityService::Rank> ranks;
    for (const Sink& sink : network.sinks) {
        const std::optional<int> priority =
            hasPriorities ? sink.priority : static_cast<int>(ranks.size() + 1);
        PriorityService::Rank& rank = ranks[priority ? *priority : INT64_MAX];
        rank.priority = priority;
        rank.sinks.push_back(sink.node);
    }
    study.expect(ranks.size());
    PriorityService service;
    std::set<NodeId> served;
    for (auto& [order, rank] : ranks) {
        served.insert(rank.sinks.begin(), rank.sinks.end());
        rank.figures =
            study.solve(withSinks(network, [&](const Sink& sink) { return served.contains(sink.node); }))
                .figures;
        service.ranks.push_back(rank);
    }
    static_cast<Provenance&>(service) = study.provenance();
    return service;
}

}  // namespace flowrel
