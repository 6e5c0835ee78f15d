#pragma once

#include <vector>

#include "engine/model/problem.h"

namespace flowrel::graph {

struct Block {
    Problem problem;                      ///< Its source is 0 and its sink 1.
    std::vector<ComponentIndex> origins;  ///< Each component's index in the whole.
};

/// Splits a reduced problem at the vertices that every path passes. The blocks are independent, and the
/// flow is the least of their flows. There are none if no path joins the terminals.
std::vector<Block> splitIntoBlocks(const Problem& problem);

}  // namespace flowrel::graph
