// Vectors of state numbers, and the two boundaries between a system's working and failing vectors.
#pragma once

#include <functional>
#include <vector>

#include "engine/model/problem.h"
#include "engine/model/run.h"

namespace flowrel::boundary {

using VectorVisitor = std::function<void(const StateVector&)>;

StateVector highestStates(const Problem& problem);
std::vector<Level> levelsAt(const Problem& problem, const StateVector& states);
bool isAtMost(const StateVector& a, const StateVector& b);
/// Counts each state from the top instead, which turns maximal vectors into minimal ones.
StateVector mirrored(StateVector states, const StateVector& highest);

/// Drops duplicates and all that lie above another. Quadratic.
void keepMinimal(std::vector<StateVector>& vectors, Run& run);

/// From the minimal vectors of a set, the maximal ones outside it (Berge's transversal method).
std::vector<StateVector> maximalOutside(const std::vector<StateVector>& minimal, const StateVector& highest,
                                        Run& run);

/// Appends, within the run's memory.
void store(std::vector<StateVector>& vectors, const StateVector& vector, const Run& run);

/// Throws BudgetExceeded before a recursion could overflow the stack.
void requireShallow(std::size_t depth);

}  // namespace flowrel::boundary
