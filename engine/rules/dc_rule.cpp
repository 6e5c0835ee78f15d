// DC power flow, with redispatch and as little shedding as can be.
#include <algorithm>

#include "engine/model/components.h"
#include "engine/routing/dispatchers.h"
#include "engine/rules/rules.h"

namespace flowrel::rules {

RuleSpec dcRule() {
    const auto findFaults = [](const Network& network, std::vector<Finding>& findings) {
        const auto without = std::ranges::count(network.arcs, std::optional<double>(), &Arc::reactance);
        if (without > 0 && without == std::ssize(network.arcs)) {
            findings.push_back(
                {Severity::Error, Text::tr("DC power flow needs reactances, and no arc has a reactance. Give "
                                           "the lines theirs, or choose another routing.")});
        } else if (without > 0) {
            findings.push_back(
                {Severity::Warning,
                 Text::tr("Arcs with no reactance (%1 of them) count as controllable, as HVDC links are.",
                          without)});
        }
        if (!network.traffic.empty())
            findings.push_back(
                {Severity::Error, Text::tr("DC power flow cannot carry traffic between pairs of nodes. "
                                           "Remove it, or choose another routing.")});
        if (network.budget)
            findings.push_back({Severity::Warning, Text::tr("This routing takes no account of the budget.")});
        for (const Arc& arc : network.arcs) {
            const ComponentRef ref{ComponentKind::Arc, arc.id.value};
            if (arc.reactance == 0)
                findings.push_back({Severity::Error,
                                    Text::tr("%1: %2.", describe(ref),
                                             Text::tr("its reactance is 0. Give it a small one, or none if "
                                                      "its flow can be controlled")),
                                    ref});
        }
    };
    return {
        .routing = "dc",
        .subject = Text::tr("DC power flow"),
        .assumes = {Text::tr(
            "Power divides among the lines by their reactances. Sources are redispatched freely, and as "
            "little load is shed as can be. Losses, voltages, stability and switching are not modelled.")},
        .abilities = {Ability::Curve, Ability::SinkDemands, Ability::Amounts},
        .dispatch = routing::dcDispatchers,
        .title = Text::tr("DC power flow"),
        .findFaults = findFaults};
}

}  // namespace flowrel::rules
