#pragma once

#include "engine/rules/rules.h"

namespace flowrel::rules {

/// That of a living OwnRule, or null.
const RuleSpec* ownRuleFor(const std::string& routing);

}  // namespace flowrel::rules
