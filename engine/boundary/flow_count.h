#pragma once

#include <optional>

#include "engine/model/problem.h"

namespace flowrel::boundary {

/// The number of d-MPs, without visiting them. Where each component has the levels 0, 1, 2 and so on, they
/// are just the flows of d that have no cycle, and a frontier sweep counts those. None for other levels, or
/// if the network is too wide.
std::optional<std::uint64_t> countLowerVectors(const Problem& problem, Level level, Run& run);

}  // namespace flowrel::boundary
