// The one search for what can be reached, by Boost.Graph's breadth-first visit.
#pragma once

#include <boost/graph/breadth_first_search.hpp>
#include <boost/iterator/filter_iterator.hpp>

#include "engine/graph/digraph.h"

namespace flowrel::graph {

// NOLINTBEGIN(readability-identifier-naming): Boost.Graph fixes these names.
namespace adapted {

template <typename IsOpen>
struct OpenWays {
    struct Filter {
        const IsOpen* isOpen = nullptr;
        bool operator()(const Way& way) const { return (*isOpen)(way); }
    };
    using vertex_descriptor = Vertex;
    using edge_descriptor = Way;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = boost::incidence_graph_tag;
    using out_edge_iterator = boost::filter_iterator<Filter, const Way*>;
    using degree_size_type = std::size_t;

    friend std::pair<out_edge_iterator, out_edge_iterator> out_edges(Vertex vertex, const OpenWays& open) {
        const std::span<const Way> ways = open.graph.leaving(vertex);
        const Way* end = ways.data() + ways.size();
        return {{open.filter, ways.data(), end}, {open.filter, end, end}};
    }
    friend Vertex target(const Way& way, const OpenWays& /*open*/) { return way.to; }
    // The concept asks for these two, and the search never calls them.
    friend Vertex source(const Way& /*way*/, const OpenWays& /*open*/) { return {}; }
    friend std::size_t out_degree(Vertex /*vertex*/, const OpenWays& /*open*/) { return {}; }

    const Digraph& graph;
    Filter filter;
};

/// Keeps all that it has held.
struct Queue {
    void push(Vertex vertex) { vertices.push_back(vertex); }
    void pop() { ++head; }
    Vertex& top() { return vertices[head]; }
    [[nodiscard]] bool empty() const { return head == vertices.size(); }

    std::vector<Vertex> vertices;
    std::size_t head = 0;
};

}  // namespace adapted
// NOLINTEND(readability-identifier-naming)

/// Adds to `marked` the starts and all that they lead to, by ways that are open and enter no marked vertex.
/// Returns these vertices, the nearest first.
template <typename IsOpen>
std::vector<Vertex> spread(const Digraph& graph, std::span<const Vertex> starts, VertexSet& marked,
                           const IsOpen& isOpen) {
    adapted::Queue queue;
    queue.vertices.reserve(std::min<std::size_t>(marked.size(), 256));
    boost::breadth_first_visit(adapted::OpenWays<IsOpen>{graph, {&isOpen}}, starts.begin(), starts.end(),
                               queue, boost::default_bfs_visitor(), marked.data());
    return std::move(queue.vertices);
}

template <typename IsOpen>
VertexSet reachedFrom(const Digraph& graph, Vertex start, const IsOpen& isOpen) {
    VertexSet reached(graph.vertexCount());
    spread(graph, {&start, 1}, reached, isOpen);
    return reached;
}

}  // namespace flowrel::graph

/// A VertexSet serves as the search's colours: all but unmarked vertices count as done.
template <>
struct boost::color_traits<char> {
    static char white() { return 0; }
    static char gray() { return 1; }
    static char black() { return 1; }
};
