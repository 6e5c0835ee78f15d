// Random networks with scenarios, shared risks and candidate upgrades, and the extreme ones.
#pragma once

#include <cstdint>
#include <vector>

#include "tests/support/networks.h"

namespace flowrel::test {

/// Every second one has shared risks, and every third scenarios.
Network plannedNetwork(std::uint64_t seed, const RandomShape& shape = {.maxStateVectors = 300});

Network withCandidates(Network network, std::uint64_t seed, int count);

/// One arc, with a reliability of 0.9, of 0 and of 1.
std::vector<Network> oneArcNetworks();

}  // namespace flowrel::test
