// The supergraph with no capacities: only which component leads from where to where.
#pragma once

#include "engine/graph/digraph.h"

namespace flowrel::boundary {

using graph::VertexSet;
using graph::Way;

/// A way's label is its component.
class LinkGraph {
public:
    static constexpr ComponentIndex freeLink = -1;

    explicit LinkGraph(const Problem& problem);

    [[nodiscard]] Vertex source() const { return source_; }
    [[nodiscard]] Vertex sink() const { return sink_; }
    [[nodiscard]] Vertex vertexCount() const { return leaving_.vertexCount(); }
    [[nodiscard]] const graph::Digraph& ways() const { return leaving_; }
    [[nodiscard]] std::span<const Way> leaving(Vertex vertex) const { return leaving_.leaving(vertex); }
    /// The vertices that have a way to the sink outside `avoided`.
    [[nodiscard]] VertexSet reachingSink(const VertexSet& avoided) const;

private:
    Vertex source_;
    Vertex sink_;
    graph::Digraph leaving_;
    graph::Digraph arriving_;
};

}  // namespace flowrel::boundary
