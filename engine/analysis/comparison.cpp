#include "engine/analysis/comparison.h"

#include <algorithm>
#include <chrono>

namespace flowrel {
namespace {

MethodTrial trialOf(const Network& network, const Options& options) {
    MethodTrial trial{options.method};
    const auto start = std::chrono::steady_clock::now();
    try {
        trial.solution = solve(network, options);
    } catch (const Unsupported& error) {
        trial.ending = MethodTrial::Ending::Unsupported;
        trial.reason = error.message();
    } catch (const BudgetExceeded& error) {
        trial.ending = MethodTrial::Ending::OverBudget;
        trial.reason = error.message();
    }
    trial.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return trial;
}

}  // namespace

std::vector<MethodTrial> compareMethods(const Network& network, std::vector<Method> methods,
                                        const Options& options) {
    if (methods.empty()) {
        methods.assign(allMethods().begin(), allMethods().end());
        std::erase(methods, Method::Auto);
    }
    std::vector<MethodTrial> trials;
    Options each = options;
    each.timeLimit = options.timeLimit.value_or(usualComparisonSeconds);
    each.cache.reset();
    each.onProgress = [&](double fraction) {
        if (!options.onProgress) return;
        options.onProgress((static_cast<double>(trials.size()) + fraction) /
                           static_cast<double>(methods.size()));
    };
    for (const Method method : methods) {
        each.method = method;
        trials.push_back(trialOf(network, each));
        if (options.stop.stop_requested()) throw Cancelled();
    }
    flagDisagreements(trials);
    return trials;
}

void flagDisagreements(std::vector<MethodTrial>& trials) {
    std::vector<Probability> exact;
    for (const MethodTrial& trial : trials) {
        if (trial.solution && trial.solution->kind == Kind::Exact)
            exact.push_back(trial.solution->figures.unreliability);
    }
    if (exact.empty()) return;
    std::ranges::sort(exact);
    const Probability median = exact[exact.size() / 2];
    for (MethodTrial& trial : trials) {
        if (!trial.solution) continue;
        const Figures& figures = trial.solution->figures;
        double slack = 1e-9 * median + 1e-13;
        if (trial.solution->kind == Kind::Estimate)
            slack += (figures.unreliabilityHigh - figures.unreliabilityLow) / 2;
        trial.disagrees =
            median < figures.unreliabilityLow - slack || median > figures.unreliabilityHigh + slack;
    }
}

}  // namespace flowrel
