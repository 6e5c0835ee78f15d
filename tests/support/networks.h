// Networks for tests and benchmarks.
#pragma once

#include <cstdint>

#include "flowrel/network.h"

namespace flowrel::test {

/// 0, 1, 2 at 0.05, 0.25, 0.70.
Distribution threeStates();

/// Zuo, Tian and Huang's bridge: R(3) = 0.611415.
Network bridge();

/// Undirected, from corner to corner, with nodes named "row,column".
Network grid(int rows, int columns, const Distribution& states);

struct RandomShape {
    int maxNodes = 6;
    int maxArcs = 8;
    double maxStateVectors = 5000;  ///< Keeps brute force quick.
    bool nodeStates = true;         ///< Also nodes that pass nothing on.
    bool severalTerminals = true;   ///< Also sources with states.
    int maxLevel = 4;
};

/// Valid, with a demand on every sink. Over the seeds it mixes directed, undirected and parallel arcs,
/// loops, gaps, decimals, lowest states above 0, impossible states, no path, zero and excessive demand.
Network randomNetwork(std::uint64_t seed, const RandomShape& shape = {});

}  // namespace flowrel::test
