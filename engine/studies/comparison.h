// Several methods on one network, side by side.
#pragma once

#include <optional>
#include <vector>

#include "flowrel/analysis.h"

namespace flowrel::studies {

struct MethodTrial {
    enum class Ending { Answered, Unsupported, OverBudget };

    Method method = Method::Auto;
    Ending ending = Ending::Answered;
    std::optional<Solution> solution;
    Message reason;  ///< Why there is none.
    double seconds = 0;
    bool disagrees = false;
};

constexpr double usualComparisonSeconds = 5;

/// Runs each method in turn, with the options' budgets for each. No methods means all but Auto.
std::vector<MethodTrial> compareMethods(const Network& network, std::vector<Method> methods,
                                        const Options& options);

/// Holds each answer against the median of the exact ones. Exact figures must agree to 1e-9 of their size
/// or 1e-13, bounds must enclose it, and an estimate may miss it by no more than twice its interval.
void flagDisagreements(std::vector<MethodTrial>& trials);

}  // namespace flowrel::studies
