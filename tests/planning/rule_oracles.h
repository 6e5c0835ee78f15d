// The rules straight from their definitions, for one state of a small network: a fresh linear programme over
// every simple path or every angle, and a walk down all shortest paths. They share no code with the engine.
#pragma once

#include "tests/planning/markov.h"

namespace flowrel::test {

/// By the network's routing.
double unservedByRule(const Network& network, const CapacityVector& capacities);
/// Under shortest paths, for each entry.
std::vector<bool> entriesMet(const Network& network, const CapacityVector& capacities);

enum class Flavour { Traffic, Budget, Shortest, Dc };
/// With whole numbers throughout, so that many states lie just on a limit.
Network randomRuleNetwork(Flavour flavour, std::uint64_t seed);

}  // namespace flowrel::test
