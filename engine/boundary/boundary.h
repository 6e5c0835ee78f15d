// The boundary vectors of a problem whose rule has Ability::Vectors.
#pragma once

#include <vector>

#include "engine/boundary/minimal_cuts.h"
#include "engine/boundary/state_vector.h"

namespace flowrel::boundary {

/// The minimal vectors that meet the demand, or the maximal ones that miss it. Those of a flow are streamed.
/// The demand plays a part only in a maximum flow. Candidates go to the run's working.
void forEachBoundaryVector(const Problem& problem, Side side, Level demand, Run& run,
                           const VectorVisitor& visit);

/// The same as a list, in falling lexicographic order.
std::vector<StateVector> boundaryVectors(const Problem& problem, Side side, Level demand, Run& run);

/// The maximal vectors of a flow that miss the demand, each with the cut that it belongs to.
void forEachUpperVector(const Problem& problem, Level demand, Run& run,
                        const std::function<void(const Cut&, const StateVector&)>& visit);

/// The side that the problem yields without any conversion; Lower for a flow, which yields both.
Side naturalSide(const Problem& problem);

}  // namespace flowrel::boundary
