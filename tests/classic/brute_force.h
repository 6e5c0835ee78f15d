// The definitions of boundary vectors and of commodities, tried on every state. Nothing here uses the
// engine's supergraph, paths or methods.
#pragma once

#include <functional>
#include <set>

#include "tests/support/oracle.h"

namespace flowrel::test {

using Works = std::function<bool(const CapacityVector&)>;

Figures figuresWhere(const Network& network, const Works& works);

/// The minimal working vectors, or the maximal failing ones.
std::set<CapacityVector> extremeVectors(const Network& network, const Works& works, bool minimal);

/// Sends the units one by one, trying every walk for each. Capacities and weights must be whole or halves.
bool unitsFit(const Network& network, const CapacityVector& capacities);

Network randomCommodityNetwork(std::uint64_t seed);
/// With vectors that repeat, dominate each other and lie between or beyond the states.
Network randomVectorSystem(std::uint64_t seed);
bool systemWorks(const VectorSystem& system, const CapacityVector& capacities);

}  // namespace flowrel::test
