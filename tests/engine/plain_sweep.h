#pragma once

#include "engine/methods/solver.h"

namespace flowrel::methods::sweep {

/// The sweep with nothing tuned: no reduction, the components in their own order, one table at a time, and
/// no normalisation but saturation. It states the method, and the tests hold the tuned sweep to it.
Answer solveByPlainSweep(const Question& question, Run& run);

}  // namespace flowrel::methods::sweep
