// From a user's network to the problems that the methods take.
#pragma once

#include <vector>

#include "flowrel/analysis.h"

namespace flowrel {

/// Throws InputError with the first error that validate() finds, and returns the warnings that bear on a
/// result: rescaled sums, and rounding to a step.
std::vector<Message> requireValid(const Network& network, const Options& options);

/// Adds those of `more` whose sentence is not there yet, so that many solves give each warning once.
void addNewWarnings(std::vector<Message>& warnings, const std::vector<Message>& more);

}  // namespace flowrel
