// A d-MC is a maximal state vector whose flow is at most d.
//
// Each minimal cut gives as candidates the maximal ways to spread at most d over its components, with all
// others at their highest (Jane, Lin and Yuan, 1993; Yeh and others, 2022). A candidate is a d-MC if raising
// any one component lifts the flow above d. Several cuts may give the same d-MC. It belongs to its minimum
// cut nearest the source, so no list is needed to leave out duplicates.
#pragma once

#include <functional>

#include "engine/boundary/minimal_cuts.h"
#include "engine/boundary/state_vector.h"

namespace flowrel::boundary {

enum class Verdict { Boundary, NotBoundary, Duplicate };

/// The candidates of one cut come together.
void forEachUpperCandidate(const Problem& problem, Level level, Run& run,
                           const std::function<void(const Cut&, const StateVector&, Verdict)>& visit);

}  // namespace flowrel::boundary
