// A d-MP is a minimal state vector whose flow is at least d.
//
// It is the least vector under which some flow of d with no cycle fits. Components are decided one by one
// along such a flow, each state standing for the loads that need it, so that the work depends on the number
// of states and not on the size of the capacities. No vector is met twice, and none is stored.
#pragma once

#include <functional>

#include "engine/boundary/state_vector.h"

namespace flowrel::boundary {

/// Visits each candidate, with whether it is a d-MP.
void forEachLowerCandidate(const Problem& problem, Level level, Run& run,
                           const std::function<void(const StateVector&, bool)>& visit);

}  // namespace flowrel::boundary
