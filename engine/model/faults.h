#pragma once

#include <vector>

#include "flowrel/validation.h"

namespace flowrel {

/// The findings of validate() that need no search of the graph, in the order of the file.
std::vector<Finding> findFaults(const Network& network);

}  // namespace flowrel
