#include "engine/analysis/classic_solvers.h"

#include "engine/methods/classic/classic.h"

namespace flowrel {

Solver classicSolver(Method method) {
    constexpr std::pair<Method, Solver> solvers[] = {
        {Method::Decomposition, solveByDecomposition},
        {Method::AvenPaths, solveByAvenPaths},
        {Method::AvenCuts, solveByAvenCuts},
        {Method::RsdpPaths, solveByRsdpPaths},
        {Method::RsdpCuts, solveByRsdpCuts},
        {Method::InclusionExclusion, solveByInclusionExclusion},
        {Method::DisjointSubsets, solveByDisjointSubsets},
        {Method::ProvanBall, solveByProvanBall},
        {Method::Obdd, solveByObdd},
        {Method::Mdd, solveByMdd},
    };
    for (const auto& [itsMethod, solver] : solvers) {
        if (itsMethod == method) return solver;
    }
    return nullptr;
}

Solver boundarySolver(Method method) {
    if (method == Method::Auto) return solveBoundaryByAuto;
    return method == Method::Enumeration ? solveBoundaryByEnumeration : nullptr;
}

}  // namespace flowrel
