// The network works if its maximum flow meets all demands at once.
#include <algorithm>
#include "engine/graph/degraded_flow.h"
#include "engine/graph/flow_dispatcher.h"
#include "engine/graph/supergraph.h"
#include "engine/rules/rules.h"

namespace flowrel::rules {

Message reactancesHint() {
    return Text::tr(
        "These figures are for a maximum flow. The arcs have reactances, so DC power flow could be used "
        "(--routing dc).");
}

RuleSpec maxFlowRule() {
    using enum Ability;
    return {.routing = "optimal",
            .subject = Text::tr("a maximum flow"),
            .assumes = {Text::tr("Flow takes any route that has room. Losses, delays and physical laws of "
                                 "routing are not modelled.")},
            .abilities = {MaxFlow, Monotone, Curve, Vectors, Paths, SinkDemands, Amounts},
            .bind =
                [](const Network&, const Problem&) {
                    return Rule{.evaluator = [](const Problem& problem, Level top, Run&) {
                        return std::make_unique<graph::DegradedFlow>(problem, top);
                    }};
                },
            .dispatch = [](const Network& network, double mostDemand) -> Dispatchers {
                return [=, skeleton = std::make_shared<const Problem>(graph::skeletonOf(network))](Run&) {
                    return std::make_unique<graph::FlowDispatcher>(skeleton, mostDemand);
                };
            },
            .title = Text::tr("Any route that has room"),
            .findFaults =
                [](const Network& network, std::vector<Finding>& findings) {
                    const auto without =
                        std::ranges::count(network.arcs, std::optional<double>(), &Arc::reactance);
                    if (network.routing.empty() && 2 * without < std::ssize(network.arcs))
                        findings.push_back({Severity::Warning, reactancesHint()});
                }};
}

}  // namespace flowrel::rules
