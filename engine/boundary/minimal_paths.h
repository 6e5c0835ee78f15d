// A minimal path is a least set of components that joins the source to the sink.
//
// Backtracking that steps only to vertices from which the sink can still be reached (Read and Tarjan,
// 1975), so the delay between two paths is O(nm).
#pragma once

#include <functional>
#include <vector>

#include "engine/model/problem.h"
#include "engine/model/run.h"

namespace flowrel::boundary {

using Path = std::vector<ComponentIndex>;  ///< In order from the source.

void forEachMinimalPath(const Problem& problem, Run& run, const std::function<void(const Path&)>& visit);

}  // namespace flowrel::boundary
