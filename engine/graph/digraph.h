#pragma once

#include <span>
#include <vector>

#include "engine/model/problem.h"

namespace flowrel::graph {

/// By vertex, whether it is in the set.
using VertexSet = std::vector<char>;

struct Way {
    Vertex to = 0;
    std::int32_t label = 0;  ///< Whatever the graph's owner needs to know of it.

    bool operator==(const Way&) const = default;
};

/// The ways out of each vertex, side by side in memory and in the order in which they were given.
class Digraph {
public:
    using Links = std::vector<std::pair<Vertex, Way>>;

    Digraph() = default;
    Digraph(Vertex vertexCount, const Links& links);
    /// Edge e has a way along it labelled 2e, and one against it labelled 2e + 1.
    static Digraph bothWays(Vertex vertexCount, std::span<const Edge> edges);

    [[nodiscard]] Vertex vertexCount() const { return static_cast<Vertex>(first_.size()) - 1; }
    [[nodiscard]] std::span<const Way> leaving(Vertex vertex) const {
        return {ways_.data() + first_[vertex], ways_.data() + first_[vertex + 1]};
    }

private:
    std::vector<std::size_t> first_{0};
    std::vector<Way> ways_;
};

}  // namespace flowrel::graph
