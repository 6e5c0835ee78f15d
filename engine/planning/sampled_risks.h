#pragma once

#include "engine/planning/state_risks.h"

namespace flowrel {

/// From one run of samples. In each that fails, it finds the components that could have saved it alone:
/// that measures a difference between two states directly, with far less noise than two estimates have.
StateRisks sampledRisks(const Problem& problem, Level demand, Run& run);

}  // namespace flowrel
