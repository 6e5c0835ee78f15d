// Bounds for a network whose amounts have too many digits to count exactly, such as 1/3 beside 1000. It lies
// between its copies with all amounts rounded for the worse and for the better, at about 12 digits.
#pragma once

#include "engine/model/run.h"

namespace flowrel {

/// Whether the run's method may answer with bounds, and the network is a plain flow.
bool canBracket(const Network& network, const Run& run);

Solution solveBracketed(const Network& network, const Run& run);
Curve curveBracketed(const Network& network, const Run& run);

}  // namespace flowrel
