#include "flowrel/validation.h"

#include <algorithm>
#include <unordered_map>

#include "engine/analysis/prepare.h"
#include "engine/graph/relevance.h"
#include "engine/model/attribute_faults.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

/// Warns of unreachable sinks and idle arcs. It builds its own graph, since work in progress has no Problem.
void findIdleParts(const Network& network, std::vector<Finding>& findings) {
    constexpr Vertex source = 0;
    constexpr Vertex sink = 1;
    std::unordered_map<NodeId, Vertex> vertices;
    const auto vertexOf = [&](const NodeId& node) {
        return vertices.try_emplace(node, static_cast<Vertex>(vertices.size() + 2)).first->second;
    };
    std::vector<Edge> edges;
    for (const Arc& arc : network.arcs) {
        const bool isShut = !faultOf(arc.states) && highestCapacity(arc.states).value == 0;
        edges.push_back(isShut ? Edge{} : Edge{vertexOf(arc.from), vertexOf(arc.to), arc.isTwoWay()});
    }
    for (const Source& supply : network.sources) edges.push_back({source, vertexOf(supply.node)});
    for (const Sink& demand : network.sinks) edges.push_back({vertexOf(demand.node), sink});
    const auto vertexCount = static_cast<Vertex>(vertices.size() + 2);

    const graph::VertexSet fed = graph::reachedFrom(vertexCount, edges, source, sink, false);
    for (const Sink& demand : network.sinks) {
        if (fed[vertexOf(demand.node)]) continue;
        findings.push_back({Severity::Warning,
                            Text::tr("%1 cannot be reached from any source.",
                                     describe({ComponentKind::Demand, demand.node.value})),
                            ComponentRef{ComponentKind::Demand, demand.node.value}});
    }
    if (!fed[sink]) return;  // Every arc is idle then, which says nothing new.

    const std::vector<bool> relevant = graph::relevantEdges(vertexCount, edges, source, sink);
    for (std::size_t i = 0; i < network.arcs.size(); ++i) {
        if (relevant[i]) continue;
        const ArcId& id = network.arcs[i].id;
        findings.push_back({Severity::Warning,
                            edges[i] == Edge{}
                                ? Text::tr("%1 cannot matter: its capacity is always 0.",
                                           describe({ComponentKind::Arc, id.value}))
                                : Text::tr("%1 cannot matter: it is on no path from a source to a sink.",
                                           describe({ComponentKind::Arc, id.value})),
                            ComponentRef{ComponentKind::Arc, id.value}});
    }
}

}  // namespace

std::vector<Finding> validate(const Network& network) {
    std::vector<Finding> findings = analysis::faultsUnderRule(network);
    std::ranges::move(findStrayTransitions(network), std::back_inserter(findings));
    // Traffic has paths of its own.
    if (!network.sources.empty() && !network.sinks.empty() && network.traffic.empty())
        findIdleParts(network, findings);
    std::stable_partition(findings.begin(), findings.end(),
                          [](const Finding& f) { return f.severity == Severity::Error; });
    return findings;
}

}  // namespace flowrel
