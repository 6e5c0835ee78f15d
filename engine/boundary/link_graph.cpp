#include "engine/boundary/link_graph.h"

namespace flowrel {

LinkGraph::LinkGraph(const Problem& problem)
    : source_(problem.source),
      sink_(problem.sink),
      leaving_(problem.vertexCount),
      arriving_(problem.vertexCount) {
    const auto join = [this](Vertex from, Vertex to, ComponentIndex component) {
        leaving_[from].push_back({to, component});
        arriving_[to].push_back(from);
    };
    const auto add = [&](const Edge& edge, ComponentIndex component) {
        if (edge.from == edge.to) return;
        join(edge.from, edge.to, component);
        if (edge.undirected) join(edge.to, edge.from, component);
    };
    for (ComponentIndex c = 0; c < std::ssize(problem.components); ++c) {
        add(problem.components[c].edge, c);
        if (problem.components[c].twin) add(*problem.components[c].twin, c);
    }
    for (const Edge& edge : problem.freeEdges) add(edge, freeLink);
}

VertexSet LinkGraph::reachingSink(const VertexSet& avoided) const {
    VertexSet reaching(leaving_.size());
    if (avoided[sink_]) return reaching;
    reaching[sink_] = true;
    std::vector<Vertex> open{sink_};
    open.reserve(leaving_.size());
    while (!open.empty()) {
        const Vertex vertex = open.back();
        open.pop_back();
        for (const Vertex before : arriving_[vertex]) {
            if (reaching[before] || avoided[before]) continue;
            reaching[before] = true;
            open.push_back(before);
        }
    }
    return reaching;
}

}  // namespace flowrel
