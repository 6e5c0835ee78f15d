#include <algorithm>
#include <cmath>

#include "engine/studies/demand_studies.h"

namespace flowrel::studies {
namespace {

bool hasPriorities(const Network& network) {
    return std::ranges::any_of(network.sinks, [](const Sink& sink) { return sink.priority.has_value(); });
}

StudyResult runPriorities(Study& study, const Parameters& /*parameters*/) {
    using Rank = PriorityService::Rank;
    const auto sinks = [](const Rank& rank) { return listOf(rank.sinks); };
    StudyResult result;
    result.say({.window = Text::tr(
                    "Each row gives the probability that its sinks and all those before them are served.")});
    if (!hasPriorities(study.network()))
        result.say(
            {.window = Text::tr(
                 "No sink has a priority, so they are taken in order. Set priorities in the Sinks table.")});
    result.add(TableOf({"ranks", {untitled.english(), {}, Text::tr("Service by priority")}},
                       priorityService(study).ranks)
                   .column({.key = "priority",
                            .title = everywhere(Text::tr("Priority")),
                            .digits = 12,
                            .none = everywhere(Text::tr("none"))},
                           [](const Rank& rank) { return rank.priority ? *rank.priority : std::nan(""); })
                   .column({{}, {.window = Text::tr("Sinks")}}, sinks)
                   .figures()
                   .column({"sinks", {"Sinks"}}, sinks)
                   .table());
    return result;
}

}  // namespace

StudySpec prioritiesStudy() {
    return {.name = "priorities",
            .title = {"For each rank of sinks, the probability that it and all before it are served.",
                      {},
                      Text::tr("Service by priority")},
            .examples = {"priorities water.flowrel"},
            .needs = {Ability::SinkDemands},
            .run = runPriorities,
            .chapter = {.place = 42},
            .topic = topics::loadPoints};
}

PriorityService priorityService(Study& study) {
    const Network& network = study.network();
    const bool isRanked = hasPriorities(network);
    std::map<std::int64_t, PriorityService::Rank> ranks;
    for (const Sink& sink : network.sinks) {
        const std::optional<int> priority = isRanked ? sink.priority : static_cast<int>(ranks.size() + 1);
        PriorityService::Rank& rank = ranks[priority ? *priority : INT64_MAX];
        rank.priority = priority;
        rank.sinks.push_back(sink.node);
    }
    PriorityService service;
    std::map<NodeId, std::size_t> rankOf;
    for (auto& [order, rank] : ranks) {
        for (const NodeId& sink : rank.sinks) rankOf[sink] = service.ranks.size();
        service.ranks.push_back(std::move(rank));
    }
    const std::vector<Figures> figures = study.solveRising(ranks.size(), [&](std::size_t last) {
        return withSinks(network, [&](const Sink& sink) { return rankOf.at(sink.node) <= last; });
    });
    for (std::size_t i = 0; i < figures.size(); ++i) service.ranks[i].figures = figures[i];
    return service;
}

}  // namespace flowrel::studies
