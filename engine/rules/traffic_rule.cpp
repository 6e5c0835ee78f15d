// All demands can be routed together, over any paths within their lengths and the budget.
#include <algorithm>
#include "engine/routing/dispatchers.h"
#include "engine/rules/rules.h"

namespace flowrel::rules {
namespace {

void findUnusedCosts(const Network& network, std::vector<Finding>& findings) {
    if (network.budget && std::ranges::none_of(network.arcs, [](const Arc& arc) { return arc.cost > 0; }))
        findings.push_back(
            {Severity::Warning, Text::tr("The budget limits nothing, since no arc has a cost.")});
    if (!network.traffic.empty() && !network.sinks.empty())
        findings.push_back(
            {Severity::Warning, Text::tr("The traffic and the sinks' demands must all be met at once. Remove "
                                         "one of them to ask for the other alone.")});
}

}  // namespace

RuleSpec trafficRule() {
    return {.routing = "optimal",
            .subject = Text::tr("a network with traffic"),
            .assumes = {Text::tr(
                "After any failure the traffic is split over the best paths at once, as a central planner "
                "would. Protocols, reserved tunnels and delays are not modelled.")},
            .abilities = {Ability::Monotone, Ability::Curve, Ability::Amounts},
            .claims = [](const Network& network) { return !network.traffic.empty(); },
            .dispatch = routing::optimalDispatchers,
            .findFaults = findUnusedCosts};
}

RuleSpec budgetRule() {
    return {.routing = "optimal",
            .subject = Text::tr("a flow with a budget"),
            .assumes = {Text::tr("Flow takes any routes that have room, as long as its amounts times the "
                                 "arcs' costs stay within the budget.")},
            .abilities = {Ability::Monotone, Ability::Curve, Ability::Amounts, Ability::SinkDemands},
            .claims = [](const Network& network) { return network.budget.has_value(); },
            .dispatch = routing::optimalDispatchers,
            .findFaults = findUnusedCosts};
}

}  // namespace flowrel::rules
