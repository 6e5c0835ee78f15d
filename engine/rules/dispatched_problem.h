#pragma once

#include "engine/rules/rules.h"

namespace flowrel::rules {

/// For a rule that has only a dispatcher. What a state delivers can be any number, so levels count billionths
/// of the demand; whether it works is decided on the true capacities.
Problem dispatchedProblemOf(const Network& network, const RuleSpec& spec);

}  // namespace flowrel::rules
