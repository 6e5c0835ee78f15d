#pragma once

#include "engine/model/problem.h"

namespace flowrel::graph {

/// The supergraph of a network that validate() finds no error in, at the sinks' own demands and with no
/// shared risk. It has no rule yet. Throws TooFine.
Problem supergraphOf(const Network& network, bool usesSinkDemands);

/// Its shape alone: every level is 0, and every sink has a component, so that they are numbered as amounts
/// are.
Problem skeletonOf(const Network& network);

/// The same problem with no twins: each becomes one directed edge between two new vertices, which free
/// edges join to both ends.
Problem withoutTwins(Problem problem);

/// Numbers the vertices that the components touch from 2 up, and makes `source` 0 and `sink` 1. The
/// problem must have no free edges.
void renumberVertices(Problem& problem, Vertex source, Vertex sink);

}  // namespace flowrel::graph
