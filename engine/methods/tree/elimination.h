// Orders in which to eliminate a part's variables. Each order stands for a tree decomposition.
#pragma once

#include <optional>

#include "engine/graph/digraph.h"
#include "engine/methods/tree/part.h"

namespace flowrel::methods::tree {

using Order = std::vector<Variable>;

/// Joins the variables that share a factor. The ways out of each lead to those of least degree first.
graph::Digraph neighboursIn(const Part& part);

/// The variables that `start` leads to, front by front (Cuthill and McKee): a path.
Order frontsFrom(const graph::Digraph& neighbours, Variable start);

/// Always a variable whose neighbours lack the fewest edges among them; the seed breaks ties. None if one
/// would have over `widest` neighbours.
std::optional<Order> byLeastFill(const graph::Digraph& neighbours, std::size_t widest, std::uint64_t seed,
                                 const Run& run);

}  // namespace flowrel::methods::tree
