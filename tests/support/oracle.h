// Brute force straight from the model's definitions, with Boost.Graph's maximum flow. It shares no code
// with the engine's supergraph, flows or methods. Capacities must be multiples of 0.001.
#pragma once

#include <functional>
#include <map>
#include <vector>

#include "flowrel/analysis.h"

namespace flowrel::test {

/// One capacity for each of componentsOf(network).
using CapacityVector = std::vector<Capacity>;

/// Visits every combination of the states that can occur. Shared risks play no part.
void forEachStateVector(const Network& network,
                        const std::function<void(const CapacityVector&, Probability)>& visit);

Capacity oracleFlow(const Network& network, const CapacityVector& capacities);

/// Pr(flow = d), over the shared risks.
std::map<Capacity, Probability> oracleDistribution(const Network& network);

Figures figuresAt(const std::map<Capacity, Probability>& distribution, Capacity demand);

/// The reliability at the demands, over the scenarios and shared risks.
Figures oracleSolve(const Network& network);

}  // namespace flowrel::test
