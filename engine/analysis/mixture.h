#pragma once

#include <functional>

#include "engine/analysis/cases.h"
#include "engine/methods/solver.h"

namespace flowrel {

/// Puts a question to the solver of the run's method, and turns a lack of memory into BudgetExceeded.
Answer ask(const Question& question, Run& run);

/// The share of the time left that a case may take, given what is still to do, itself included.
double timeShare(Probability weight, Probability weightLeft, double casesLeft);

/// The weighted mean of the cases' answers. With no `levels`, each case is asked at its own demand, and the
/// answer has one point. An anytime method that runs out of time bounds the cases that it did not reach.
Answer solveMixture(Cases& cases, std::optional<LevelRange> levels, const AnswerSink& onImproved, Run& run);

/// The level that meets a problem's demand. Throws InputError if it has none.
LevelRange demandLevel(const Problem& problem);

}  // namespace flowrel
