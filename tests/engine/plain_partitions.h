#pragma once

#include "flowrel/network.h"

namespace flowrel::test {

/// The probability that some sink is not joined to the first source, where every arc is undirected and either
/// down or ample. It takes the arcs in their order, with nothing tuned; the tests hold the tree's partitions
/// to it.
Probability unreliabilityByPlainPartitions(const Network& network);

}  // namespace flowrel::test
