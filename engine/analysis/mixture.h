#pragma once

#include "engine/analysis/cases.h"
#include "engine/methods/solver.h"

namespace flowrel::analysis {

/// The weighted mean of the cases' answers. With no `levels`, each case is asked at its own demand, and the
/// answer has one point. An anytime method that runs out of time bounds the cases that it did not reach.
methods::Answer solveMixture(Cases& cases, methods::Solver solver, std::optional<methods::LevelRange> levels,
                             const methods::AnswerSink& onImproved, Run& run);

}  // namespace flowrel::analysis
