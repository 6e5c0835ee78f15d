#include "engine/analysis/prepare.h"

#include <algorithm>
#include <cmath>

#include "engine/model/faults.h"

namespace flowrel {

std::vector<Message> requireValid(const Network& network, const Options& options) {
    const std::vector<Finding> findings = findFaults(network);
    const auto errors = std::ranges::count(findings, Severity::Error, &Finding::severity);
    if (errors > 0) {
        const Message& first = std::ranges::find(findings, Severity::Error, &Finding::severity)->message;
        throw InputError(errors == 1 ? first : Text::tr("%1 (Further problems: %2.)", first, errors - 1));
    }
    if (options.timeLimit && !(*options.timeLimit > 0))
        throw InputError(Text::tr("The time limit must be above 0."));
    if (options.samples == 0U) throw InputError(Text::tr("The number of samples must be above 0."));

    std::vector<Message> warnings;
    warnings.reserve(findings.size());
    for (const Finding& finding : findings) warnings.push_back(finding.message);
    if (options.step) {
        if (!(options.step->value > 0) || !std::isfinite(options.step->value)) {
            throw InputError(Text::tr("The step must be above 0."));
        }
        warnings.push_back(
            Text::tr("Capacities are rounded down and demands up to multiples of %1. The result "
                     "describes the rounded network.",
                     *options.step));
    }
    return warnings;
}

void addNewWarnings(std::vector<Message>& warnings, const std::vector<Message>& more) {
    for (const Message& warning : more) {
        if (std::ranges::count(warnings, warning.pattern, &Message::pattern) == 0)
            warnings.push_back(warning);
    }
}

}  // namespace flowrel
