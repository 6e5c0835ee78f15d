// Faults in the attributes of format version 2.
#pragma once

#include <vector>

#include "flowrel/validation.h"

namespace flowrel {

/// Errors: a number outside the range that its row gives, and transitions that are ill-formed or stand beside
/// a repair time.
std::vector<Finding> findAttributeFaults(const Network& network);

/// Warnings: transitions whose long-run shares are not the states' probabilities. These are apart from the
/// errors, since a study may change a component's states and leave its transitions.
std::vector<Finding> findStrayTransitions(const Network& network);

}  // namespace flowrel
