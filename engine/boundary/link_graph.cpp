#include "engine/boundary/link_graph.h"

#include "engine/graph/search.h"

namespace flowrel::boundary {

LinkGraph::LinkGraph(const Problem& problem) : source_(problem.source), sink_(problem.sink) {
    graph::Digraph::Links links;
    const auto add = [&](const Edge& edge, ComponentIndex component) {
        if (edge.from == edge.to) return;
        links.push_back({edge.from, {edge.to, component}});
        if (edge.undirected) links.push_back({edge.to, {edge.from, component}});
    };
    for (ComponentIndex c = 0; c < std::ssize(problem.components); ++c) {
        add(problem.components[c].edge, c);
        if (problem.components[c].twin) add(*problem.components[c].twin, c);
    }
    for (const Edge& edge : problem.freeEdges) add(edge, freeLink);
    leaving_ = {problem.vertexCount, links};
    for (auto& [from, way] : links) std::swap(from, way.to);
    arriving_ = {problem.vertexCount, links};
}

VertexSet LinkGraph::reachingSink(const VertexSet& avoided) const {
    if (avoided[sink_]) return VertexSet(avoided.size());
    return graph::reachedFrom(arriving_, sink_, [&](const Way& way) { return !avoided[way.to]; });
}

}  // namespace flowrel::boundary
