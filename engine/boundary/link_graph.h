// The supergraph with no capacities: only which component leads from where to where.
#pragma once

#include <vector>

#include "engine/graph/problem.h"

namespace flowrel {

/// By vertex, whether it is in the set.
using VertexSet = std::vector<char>;

class LinkGraph {
public:
    static constexpr ComponentIndex freeLink = -1;
    struct Link {
        Vertex other;
        ComponentIndex component;
    };

    explicit LinkGraph(const Problem& problem);

    [[nodiscard]] Vertex source() const { return source_; }
    [[nodiscard]] Vertex sink() const { return sink_; }
    [[nodiscard]] Vertex vertexCount() const { return static_cast<Vertex>(leaving_.size()); }
    [[nodiscard]] const std::vector<Link>& leaving(Vertex vertex) const { return leaving_[vertex]; }

    /// The vertices that have a way to the sink outside `avoided`.
    [[nodiscard]] VertexSet reachingSink(const VertexSet& avoided) const;

private:
    Vertex source_;
    Vertex sink_;
    std::vector<std::vector<Link>> leaving_;
    std::vector<std::vector<Vertex>> arriving_;
};

}  // namespace flowrel
