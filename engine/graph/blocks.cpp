#include "engine/graph/blocks.h"

#include <algorithm>

#include "engine/graph/search.h"
#include "engine/graph/supergraph.h"

namespace flowrel::graph {
namespace {

/// From each vertex to the other ends of its components, labelled by the component.
Digraph incidenceOf(const Problem& problem) {
    Digraph::Links links;
    for (ComponentIndex c = 0; c < std::ssize(problem.components); ++c) {
        const std::vector<Vertex> ends = problem.components[c].ends();
        for (const Vertex from : ends) {
            for (const Vertex to : ends) links.push_back({from, {to, c}});
        }
    }
    return {problem.vertexCount, links};
}

/// A shortest path from the source to the sink, whatever the directions.
std::vector<Vertex> spine(const Problem& problem, const Digraph& incident) {
    VertexSet reached(problem.vertexCount);
    const std::vector<Vertex> order =
        spread(incident, {&problem.sink, 1}, reached, [](const Way&) { return true; });
    if (!reached[problem.source]) return {};
    std::vector<std::size_t> rank(problem.vertexCount);
    for (std::size_t i = 0; i < order.size(); ++i) rank[order[i]] = i;
    std::vector<Vertex> path{problem.source};
    while (path.back() != problem.sink)
        path.push_back(std::ranges::min(incident.leaving(path.back()), {}, [&](const Way& way) {
                           return rank[way.to];
                       }).to);
    return path;
}

}  // namespace

// Walks along one path and floods sideways from each of its vertices. Where no flood has got further than
// the walk, every path must pass.
std::vector<Block> splitIntoBlocks(const Problem& problem) {
    const Digraph incident = incidenceOf(problem);
    const std::vector<Vertex> path = spine(problem, incident);
    constexpr int unseen = -1;
    std::vector<int> place(problem.vertexCount, unseen);
    for (int i = 0; i < std::ssize(path); ++i) place[path[i]] = i;

    std::vector<Block> blocks;
    std::vector<bool> taken(problem.components.size());
    Block block;
    int start = 0;
    int furthest = 0;
    for (int i = 0; i + 1 < std::ssize(path); ++i) {
        for (std::vector<Vertex> open{path[i]}; !open.empty();) {
            const Vertex vertex = open.back();
            open.pop_back();
            for (const auto [other, c] : incident.leaving(vertex)) {
                if (taken[c]) continue;
                taken[c] = true;
                block.origins.push_back(c);
                block.problem.components.push_back(problem.components[c]);
                for (const Vertex end : problem.components[c].ends()) {
                    if (place[end] == unseen) {
                        place[end] = i;
                        open.push_back(end);
                    }
                    furthest = std::max(furthest, place[end]);
                }
            }
        }
        if (furthest > i + 1) continue;
        block.problem.rule = problem.rule;
        renumberVertices(block.problem, path[start], path[i + 1]);
        blocks.push_back(std::move(block));
        block = {};
        start = i + 1;
    }
    return blocks;
}

}  // namespace flowrel::graph
