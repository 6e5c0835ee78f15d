// Regular networks to start from. Each has a source, a far sink with a demand of 1, and positions.
#pragma once

#include <cstdint>

#include "flowrel/network.h"

namespace flowrel {

struct Pattern {
    enum class Shape { Grid, Ring, Ladder, Complete, Random };

    Shape shape = Shape::Grid;
    int size = 4;  ///< A grid's columns, a ladder's rungs, or else the nodes. At least 2.
    int rows = 3;  ///< Of a grid.
    int arcs = 8;  ///< Of a random network: from one less than its nodes up to one for each pair.
    std::uint32_t seed = 1;
    bool undirected = true;
    Distribution states;
};

/// A random network is connected and has no parallel arcs. Directed arcs point towards the sink.
Network networkFrom(const Pattern& pattern);

}  // namespace flowrel
