#include "engine/graph/reached_demand.h"

#include "engine/graph/search.h"

namespace flowrel::graph {

ReachedDemand::ReachedDemand(const Problem& problem) : problem_(problem), demandAt_(problem.vertexCount) {
    Digraph::Links links;
    const auto add = [&](const Edge& edge) {
        const auto label = static_cast<std::int32_t>(isOpen_.size());
        links.push_back({edge.from, {edge.to, label}});
        if (edge.undirected) links.push_back({edge.to, {edge.from, label}});
    };
    for (const Component& component : problem.components) {
        if (component.ref.kind == ComponentKind::Demand) {
            demandAt_[component.edge.from] += component.levels.back();
        } else {
            add(component.edge);
            if (component.twin) add(*component.twin);
        }
        isOpen_.push_back(component.levels.back() > 0 ? 1 : 0);
    }
    for (const Edge& edge : problem.freeEdges) add(edge);
    isOpen_.push_back(1);
    ways_ = Digraph(problem.vertexCount, links);
    undamaged_ = search();
}

Level ReachedDemand::evaluate(std::span<const Degraded> degraded) {
    if (degraded.empty()) return undamaged_;
    for (const auto [component, state] : degraded)
        isOpen_[component] = problem_.components[component].levels[state] > 0 ? 1 : 0;
    const Level reached = search();
    for (const Degraded& one : degraded) isOpen_[one.component] = 1;
    return reached;
}

Level ReachedDemand::search() const {
    VertexSet marked(problem_.vertexCount);
    Level sum = 0;
    for (const Vertex vertex : spread(ways_, {&problem_.source, 1}, marked,
                                      [&](const Way& way) { return isOpen_[way.label] != 0; }))
        sum += demandAt_[vertex];
    return sum;
}

}  // namespace flowrel::graph
