#pragma once

#include "engine/methods/solver.h"

namespace flowrel {

/// The solver of a published method, or null for any other.
Solver classicSolver(Method method);

/// What Auto and Enumeration run on commodities and on vector systems, or null for any other method.
Solver boundarySolver(Method method);

}  // namespace flowrel
