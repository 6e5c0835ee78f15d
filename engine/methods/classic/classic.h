// The published methods. docs/methods.md says what each does, and where it comes from.
#pragma once

#include "engine/methods/solver.h"

namespace flowrel::methods::classic {

Answer solveByDecomposition(const Question& question, Run& run);
Answer solveByAvenPaths(const Question& question, Run& run);
Answer solveByAvenCuts(const Question& question, Run& run);
Answer solveByRsdpPaths(const Question& question, Run& run);
Answer solveByRsdpCuts(const Question& question, Run& run);
Answer solveByInclusionExclusion(const Question& question, Run& run);
Answer solveByDisjointSubsets(const Question& question, Run& run);
Answer solveByProvanBall(const Question& question, Run& run);
Answer solveByObdd(const Question& question, Run& run);
Answer solveByMdd(const Question& question, Run& run);

/// For a rule that lists its own boundary: the best of the methods above, or bounds if the budget ends first.
Answer solveBoundaryByAuto(const Question& question, Run& run);

}  // namespace flowrel::methods::classic
