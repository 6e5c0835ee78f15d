// What a rule of flow costs: the reliability under it, beside that with its constraints lifted one by one.
#include "engine/studies/lone_traffic.h"

namespace flowrel::studies {
namespace {

struct Relaxation {
    std::string key;
    Message title;
    Figures figures;
};

bool hasOwnRule(const Network& network) {
    return rules::of(network).can(Ability::Amounts) && !rules::of(network).can(Ability::MaxFlow);
}

/// All entries can be carried only if the worst can by itself.
Figures worstAlone(Study& study, Network network) {
    for (Traffic& entry : network.traffic) entry.maxLength.reset();
    Figures worst = Figures::exact(1, 0);
    for (const Figures& own : loneTraffic(study, network)) {
        worst = {std::min(worst.reliability, own.reliability),
                 std::max(worst.unreliability, own.unreliability),
                 std::max(worst.unreliabilityLow, own.unreliabilityLow),
                 std::max(worst.unreliabilityHigh, own.unreliabilityHigh)};
    }
    return worst;
}

StudyResult runRuleCost(Study& study, const Parameters& parameters) {
    const Network& network = study.network();
    StudyResult result;
    if (!hasOwnRule(network)) {
        result.say(
            everywhere(Text::tr("This network follows no rule beyond its capacities, so its figure is that "
                                "of a maximum flow already.")));
        return result;
    }
    Network free = network;
    free.routing = rules::routings().front();
    free.budget.reset();
    const bool wantsAll = !parameters.number("flowOnly");
    const bool hasStepBetween =
        wantsAll && !network.traffic.empty() && &rules::of(free) != &rules::of(network);
    study.expect((wantsAll ? 2 : 1) + (hasStepBetween ? 1 : 0));
    std::vector<Relaxation> rows;
    if (wantsAll) rows.push_back({"rule", Text::tr("Under the rule"), study.solve(network).figures});
    if (hasStepBetween)
        rows.push_back({"optimal", Text::tr("With the best routes"), study.solve(free).figures});
    rows.push_back(network.traffic.empty()
                       ? Relaxation{"max-flow", Text::tr("As a maximum flow"), study.solve(free).figures}
                       : Relaxation{"max-flow", Text::tr("As a maximum flow, for the worst pair by itself"),
                                    worstAlone(study, free)});
    result.gist.push_back({Text::tr("%1: %2"),
                           {{{}, rows.back().title}, {{.measure = Measure::Percent}, rows.back().figures}}});
    result.say(
        everywhere(Text::tr("A maximum flow is the best that any rule could do. The gap to it is what the "
                            "physics, the routing or the competition costs.")));
    result.add(
        TableOf({"rules", {untitled.english(), untitled, Text::tr("What the rule costs")}}, std::move(rows))
            .column({"id"}, [](const Relaxation& one) { return Text::verbatim(one.key); })
            .column({.title = everywhere(Text::tr("Flow")), .isWide = true}, &Relaxation::title)
            .figures()
            .table());
    return result;
}

}  // namespace

StudySpec ruleCostStudy() {
    return {.name = "rule-cost",
            .title = {"The reliability under the network's rule, beside that of a maximum flow.",
                      Text::tr("What the rule costs"), Text::tr("What the rule costs")},
            .examples = {"rule-cost case118.m --routing dc --availability 0.999"},
            .run = runRuleCost,
            .chapter = {.place = 53, .weight = 8},
            .topic = topics::headroom,
            .suits = hasOwnRule};
}

}  // namespace flowrel::studies
