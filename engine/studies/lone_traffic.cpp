#include "engine/studies/lone_traffic.h"

#include <map>

namespace flowrel::studies {

std::vector<Figures> loneTraffic(Study& study, const Network& network) {
    Network bare = network;
    bare.traffic.clear();
    bare.sources.clear();
    bare.sinks.clear();
    bare.scenarios.clear();
    bare.routing = rules::routings().front();
    for (RiskGroup& group : bare.riskGroups)
        std::erase_if(group.members,
                      [](const ComponentRef& member) { return member.kind == ComponentKind::Source; });
    std::erase_if(bare.riskGroups, [](const RiskGroup& group) { return group.members.empty(); });

    // With no limit on length or cost an entry is a maximum flow, and one pass serves all that share their
    // start.
    std::map<NodeId, std::map<NodeId, std::size_t>> byOrigin;
    for (std::size_t t = 0; t < network.traffic.size(); ++t) {
        const Traffic& entry = network.traffic[t];
        if (!entry.maxLength && !network.budget) byOrigin[entry.from].try_emplace(entry.to, t);
    }
    std::erase_if(byOrigin, [](const auto& origin) { return origin.second.size() < 2; });
    std::vector<Figures> figures(network.traffic.size(), unknownFigures);
    study.expect(2 * byOrigin.size(), 0.02);
    for (const auto& [origin, entries] : byOrigin) {
        if (study.run().secondsLeft() <= 0) break;
        Network fromOne = bare;
        fromOne.sources = {{{}, origin}};
        for (const auto& [end, t] : entries) fromOne.sinks.push_back({end, network.traffic[t].demand});
        Run part = study.nextPart();
        const auto found = analysis::sinksWithin(fromOne, part);
        if (!found) continue;
        study.note(*found);
        auto own = found->sinks.begin();
        for (const auto& entry : entries) figures[entry.second] = *own++;
    }

    const auto isInDoubt = [](const Figures& own) {
        return own.unreliabilityHigh - own.unreliabilityLow > std::max(1e-12, 1e-3 * own.unreliabilityHigh);
    };
    study.expect(std::ranges::count_if(figures, isInDoubt), 0.005);
    for (std::size_t t = 0; t < figures.size(); ++t) {
        if (!isInDoubt(figures[t]) || study.isOutOfTime()) continue;
        const Traffic& entry = network.traffic[t];
        Network alone = bare;
        if (entry.maxLength || network.budget) {
            alone.traffic = {entry};
        } else {
            alone.sources = {{{}, entry.from}};
            alone.sinks = {{entry.to, entry.demand}};
        }
        const Figures own = study.solve(alone).figures;
        if (own.unreliabilityHigh - own.unreliabilityLow <
            figures[t].unreliabilityHigh - figures[t].unreliabilityLow)
            figures[t] = own;
    }
    return figures;
}

}  // namespace flowrel::studies
