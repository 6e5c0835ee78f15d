#include "engine/graph/digraph.h"

#include <numeric>

namespace flowrel::graph {

Digraph::Digraph(Vertex vertexCount, const Links& links) : first_(vertexCount + 1), ways_(links.size()) {
    for (const auto& link : links) ++first_[link.first + 1];
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    std::vector<std::size_t> next = first_;
    for (const auto& [from, way] : links) ways_[next[from]++] = way;
}

Digraph Digraph::bothWays(Vertex vertexCount, std::span<const Edge> edges) {
    Links links;
    links.reserve(2 * edges.size());
    for (int e = 0; e < std::ssize(edges); ++e) {
        links.push_back({edges[e].from, {edges[e].to, 2 * e}});
        links.push_back({edges[e].to, {edges[e].from, 2 * e + 1}});
    }
    return {vertexCount, links};
}

}  // namespace flowrel::graph
