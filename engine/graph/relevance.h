#pragma once

#include <span>
#include <vector>

#include "engine/graph/digraph.h"

namespace flowrel::graph {

constexpr std::size_t noBlock = SIZE_MAX;
/// A number for each edge, below the number of edges, that is the same for those on a common cycle, whatever
/// their directions. Loops have `noBlock`.
std::vector<std::size_t> blockOfEach(Vertex vertexCount, std::span<const Edge> edges);

/// By vertex: whether a walk leads to it from `start` (or, backwards, from it to `start`) without going on
/// from `stop`.
VertexSet reachedFrom(Vertex vertexCount, std::span<const Edge> edges, Vertex start, Vertex stop,
                      bool backwards);

/// By edge: false for one that is on no simple path from the source to the sink. Linear time. It finds
/// every such edge of an undirected graph; with directions, that is NP-hard, and some may stay true.
std::vector<bool> relevantEdges(Vertex vertexCount, std::span<const Edge> edges, Vertex source, Vertex sink);

}  // namespace flowrel::graph
