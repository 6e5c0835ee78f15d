#include "engine/graph/relevance.h"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <unordered_map>

#include "engine/graph/search.h"

namespace flowrel::graph {
namespace {

/// Clears the edges that would share no cycle with an edge from the sink back to the source.
void keepTerminalBlock(Vertex vertexCount, std::span<const Edge> edges, Vertex source, Vertex sink,
                       std::vector<bool>& relevant) {
    std::vector<Edge> kept{{source, sink}};
    for (std::size_t e = 0; e < edges.size(); ++e) kept.push_back(relevant[e] ? edges[e] : Edge{});
    const std::vector<std::size_t> block = blockOfEach(vertexCount, kept);
    for (std::size_t e = 0; e < edges.size(); ++e) relevant[e] = block[e + 1] == block.front();
}

}  // namespace

std::vector<std::size_t> blockOfEach(Vertex vertexCount, std::span<const Edge> edges) {
    using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                        boost::property<boost::edge_index_t, std::size_t>>;
    Graph graph(vertexCount);
    // Boost's blocks are wrong with parallel edges, so each pair of vertices goes in once.
    std::unordered_map<std::int64_t, std::size_t> pairs;
    std::vector<std::size_t> blocks;
    for (const Edge& edge : edges) {
        blocks.push_back(noBlock);
        if (edge.from == edge.to) continue;
        const std::int64_t key =
            std::int64_t{std::min(edge.from, edge.to)} * vertexCount + std::max(edge.from, edge.to);
        const auto entry = pairs.try_emplace(key, pairs.size());
        if (entry.second) boost::add_edge(edge.from, edge.to, entry.first->second, graph);
        blocks.back() = entry.first->second;
    }
    std::vector<std::size_t> ofPair(pairs.size());
    boost::biconnected_components(
        graph, boost::make_iterator_property_map(ofPair.begin(), get(boost::edge_index, graph)));
    for (std::size_t& block : blocks) block = block == noBlock ? noBlock : ofPair[block];
    return blocks;
}

VertexSet reachedFrom(Vertex vertexCount, std::span<const Edge> edges, Vertex start, Vertex stop,
                      bool backwards) {
    return reachedFrom(Digraph::bothWays(vertexCount, edges), start, [&](const Way& way) {
        const Edge& edge = edges[way.label / 2];
        const bool isAgainst = way.label % 2 == 1;
        return (isAgainst ? edge.to : edge.from) != stop && (edge.undirected || isAgainst == backwards);
    });
}

std::vector<bool> relevantEdges(Vertex vertexCount, std::span<const Edge> edges, Vertex source, Vertex sink) {
    const VertexSet fed = reachedFrom(vertexCount, edges, source, sink, false);
    const VertexSet drained = reachedFrom(vertexCount, edges, sink, source, true);
    const auto serves = [&](Vertex from, Vertex to) {
        return from != to && from != sink && to != source && fed[from] && drained[to];
    };
    std::vector<bool> relevant;
    for (const Edge& edge : edges) {
        relevant.push_back(serves(edge.from, edge.to) || (edge.undirected && serves(edge.to, edge.from)));
    }
    keepTerminalBlock(vertexCount, edges, source, sink, relevant);
    return relevant;
}

}  // namespace flowrel::graph
