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

void narrowBySinks(std::vector<Figures>& ranks, const analysis::SinkRisks& alone,
                   const std::vector<std::size_t>& rankOfSink) {
    const std::size_t count = ranks.size();
    std::vector<Probability> added(count, alone.isAmple ? 0 : 1);
    for (std::size_t s = 0; s < rankOfSink.size(); ++s) {
        Figures& rank = ranks[rankOfSink[s]];
        added[rankOfSink[s]] += alone.sinks[s].unreliabilityHigh * (1 + 1e-9);
        rank.unreliabilityLow =
            std::clamp(alone.sinks[s].unreliabilityLow, rank.unreliabilityLow, rank.unreliabilityHigh);
    }
    const auto confine = [](Figures& rank, Probability low, Probability high) {
        rank.unreliabilityLow = std::clamp(low, rank.unreliabilityLow, rank.unreliabilityHigh);
        rank.unreliabilityHigh = std::clamp(high, rank.unreliabilityLow, rank.unreliabilityHigh);
        const Probability value =
            std::clamp(rank.unreliability, rank.unreliabilityLow, rank.unreliabilityHigh);
        if (value != rank.unreliability)
            std::tie(rank.reliability, rank.unreliability) = std::pair(1 - value, value);
    };
    for (std::size_t r = 0; r < count; ++r) {
        const Figures before = r == 0 ? Figures::exact(1, 0) : ranks[r - 1];
        confine(ranks[r], before.unreliabilityLow, before.unreliabilityHigh + added[r]);
    }
    for (std::size_t r = count; r-- > 1;)
        confine(ranks[r - 1], ranks[r].unreliabilityLow - added[r], ranks[r].unreliabilityHigh);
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
    constexpr std::size_t fewRanks = 8;
    std::optional<analysis::SinkRisks> alone;
    if (ranks.size() > fewRanks) {
        study.expect(3);
        Run part = study.nextPart();
        alone = analysis::sinksWithin(network, part);
    }
    std::vector<Figures> figures = study.solveRising(ranks.size(), [&](std::size_t last) {
        return withSinks(network, [&](const Sink& sink) { return rankOf.at(sink.node) <= last; });
    });
    // The tightest of many 95% limits would miss too often, but an ample network is sampled only as the time
    // runs out.
    const Kind kind = study.provenance().kind;
    if (alone && (kind == Kind::Bounds || (kind == Kind::Estimate && alone->isAmple))) {
        std::vector<std::size_t> rankOfSink;
        rankOfSink.reserve(network.sinks.size());
        for (const Sink& sink : network.sinks) rankOfSink.push_back(rankOf.at(sink.node));
        narrowBySinks(figures, *alone, rankOfSink);
    }
    for (std::size_t i = 0; i < figures.size(); ++i) service.ranks[i].figures = figures[i];
    return service;
}

}  // namespace flowrel::studies
