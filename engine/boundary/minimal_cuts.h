// A minimal cut is a least set of components whose loss parts the sink from the source.
//
// Each is the set of links that leave just one "side": a set of vertices that the source reaches from
// inside, and whose every leaving link has a way on to the sink outside it. Sides are grown a vertex at a
// time (Provan and Shier, 1996), so the delay between two cuts is polynomial.
#pragma once

#include <functional>
#include <vector>

#include "engine/boundary/link_graph.h"
#include "engine/model/run.h"

namespace flowrel::boundary {

struct Cut {
    std::vector<ComponentIndex> components;  ///< Ascending. None, if no path joins the terminals.
    VertexSet side;
};

/// Of a problem without twins.
void forEachMinimalCut(const LinkGraph& graph, Run& run, const std::function<void(const Cut&)>& visit);

/// The least side that holds this set, which the source must reach from inside.
VertexSet minimalSideOf(const LinkGraph& graph, VertexSet side);

}  // namespace flowrel::boundary
