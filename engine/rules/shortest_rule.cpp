// Equal-cost multipath: each node splits an entry's traffic equally over its arcs on shortest paths.
#include "engine/model/components.h"
#include "engine/routing/dispatchers.h"
#include "engine/rules/rules.h"

namespace flowrel::rules {

RuleSpec shortestRule() {
    const auto findFaults = [](const Network& network, std::vector<Finding>& findings) {
        if (network.traffic.empty()) {
            findings.push_back(
                {Severity::Error, Text::tr("Shortest paths need traffic between pairs of nodes, and the "
                                           "network has no traffic. Add some, or choose another routing.")});
        } else if (!network.sinks.empty()) {
            findings.push_back(
                {Severity::Error, Text::tr("Shortest paths carry only traffic between pairs of nodes. Remove "
                                           "the sinks, or choose another routing.")});
        }
        if (network.budget)
            findings.push_back({Severity::Warning, Text::tr("This routing takes no account of the budget.")});
        for (const Arc& arc : network.arcs) {
            const ComponentRef ref{ComponentKind::Arc, arc.id.value};
            if (arc.length == 0 && arc.from != arc.to)
                findings.push_back(
                    {Severity::Error,
                     Text::tr("%1: %2.", describe(ref),
                              Text::tr("its length is 0, so shortest paths could go round in circles")),
                     ref});
        }
    };
    return {.routing = "shortest",
            .subject = Text::tr("routing on shortest paths"),
            .assumes = {Text::tr(
                "Traffic follows the shortest paths that are in service, split equally at each node, "
                "whatever their load. All that crosses an overloaded link counts as lost.")},
            .abilities = {Ability::Curve, Ability::Amounts},
            .dispatch = routing::shortestDispatchers,
            .title = Text::tr("Shortest paths (ECMP)"),
            .findFaults = findFaults};
}

}  // namespace flowrel::rules
