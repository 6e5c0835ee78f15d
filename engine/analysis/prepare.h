// From a user's network to the problems that the methods take.
#pragma once

#include <vector>
#include "engine/model/problem.h"
#include "flowrel/validation.h"

namespace flowrel::analysis {

/// Throws InputError with the first error that validate() finds, and returns the warnings that bear on a
/// result: rescaled sums, and rounding to a step.
std::vector<Message> requireValid(const Network& network, const Options& options);

Message storesWarning();

/// The method of this name, which was given for a flag. Throws InputError.
Method methodFor(std::string_view flag, const std::string& name);
std::string methodNames();
InputError badValue(std::string_view flag, const std::string& value, const Message& wanted);

/// findFaults(), and a routing that no rule has or that cannot take the network.
std::vector<Finding> faultsUnderRule(const Network& network);

/// For work that needs one exact problem and no probability from it. Amounts with too many digits to count
/// are rounded as by a step, with a warning, if that keeps six digits of each.
Problem problemOf(const Network& network, const Options& options, std::vector<Message>& warnings);

}  // namespace flowrel::analysis
