// The list of methods. To add one, write its Solver in a file of its own and give it a row in
// method_list.cpp.
#pragma once

#include "engine/methods/solver.h"
#include "engine/rules/rules.h"

namespace flowrel::analysis {

/// Throws Unsupported if the rule lacks what the method needs.
void requireMethod(Method method, const rules::RuleSpec& rule);

/// Puts a question to the run's method.
methods::Answer ask(const methods::Question& question, Run& run);
/// The same at one level, with the unreliability given each state of each component. States of probability 0
/// get their figures too.
methods::Answer askByState(const methods::Question& question, Run& run);

/// Throws BudgetExceeded if the run's method cannot give all sinks' figures at once.
methods::Answer askEachSink(const methods::Question& question, Run& run);
/// Whether no capacity binds at the problem's demand.
bool isAmple(const Problem& problem);

}  // namespace flowrel::analysis
