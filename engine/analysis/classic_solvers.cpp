#include "engine/analysis/classic_solvers.h"

namespace flowrel {

Solver classicSolver(Method /*method*/) {
    return nullptr;
}

Solver boundarySolver(Method /*method*/) {
    return nullptr;
}

}  // namespace flowrel
