#pragma once

#include <functional>
#include <new>

#include "engine/analysis/cases.h"
#include "engine/methods/solver.h"

namespace flowrel {

/// Does some work, and turns a lack of memory into BudgetExceeded.
template <typename Work>
auto withinMemory(Work work) {
    try {
        return work();
    } catch (const std::bad_alloc&) {
        throw BudgetExceeded(
            Text::tr("The machine ran out of memory. Set a lower memory limit, and let the method \"auto\" "
                     "answer within it."));
    }
}

/// Puts a question to the solver of the run's method.
Answer ask(const Question& question, Run& run);

/// The part of a run for one of `count` cases. `weightLeft` includes its own weight.
Run shareOf(const Run& run, Probability weight, Probability weightLeft, double done, double count);

/// sum + weight * term
Figures weightedSum(Figures sum, const Figures& term, Probability weight);

/// The weighted mean of the cases' answers. With no `levels`, each case is asked at its own demand, and the
/// answer has one point. An anytime method that runs out of time bounds the cases that it did not reach.
Answer solveMixture(Cases& cases, std::optional<LevelRange> levels, const AnswerSink& onImproved, Run& run);

/// The level that meets a problem's demand. Throws InputError if it has none.
LevelRange demandLevel(const Problem& problem);

}  // namespace flowrel
