#include "engine/analysis/prepare.h"

#include <algorithm>
#include <cmath>

#include "engine/model/faults.h"
#include "engine/model/rounding.h"
#include "engine/rules/rules.h"

namespace flowrel::analysis {

namespace {

Message roundingWarning(Capacity step) {
    return Text::tr(
        "Capacities are rounded down and demands up to multiples of %1. The result describes the rounded "
        "network.",
        step);
}

}  // namespace

InputError badValue(std::string_view flag, const std::string& value, const Message& wanted) {
    return InputError(Text::tr("--%1 needs %2, not “%3”.", flag, wanted, value));
}

std::string methodNames() {
    std::string names;
    for (const Method method : allMethods())
        names.append(names.empty() ? "" : ", ").append(methodName(method));
    return names;
}

Method methodFor(std::string_view flag, const std::string& name) {
    if (const std::optional<Method> method = methodNamed(name)) return *method;
    throw badValue(flag, name, Text::tr("one of %1", methodNames()));
}

std::vector<Finding> faultsUnderRule(const Network& network) {
    std::vector<Finding> findings = findFaults(network);
    const rules::RuleSpec& rule = rules::of(network);
    if (!rule.exists()) {
        findings.push_back(
            {Severity::Error, Text::tr("This version of Flowrel has no routing \"%1\".", network.routing)});
    } else if (rule.claims == nullptr && (network.system || !network.commodities.empty())) {
        findings.push_back(
            {Severity::Error,
             Text::tr("The routing \"%1\" cannot take commodities or a system given by its vectors.",
                      network.routing)});
    } else if ((network.system || !network.commodities.empty()) &&
               (!network.traffic.empty() || network.budget)) {
        findings.push_back({Severity::Error, Text::tr("Traffic and a budget cannot be combined with "
                                                      "commodities or a system given by its vectors.")});
    } else if (rule.findFaults != nullptr) {
        rule.findFaults(network, findings);
    }
    return findings;
}

Message storesWarning() {
    return Text::tr("These figures leave out the stores. Only the simulation (simulate) counts them.");
}

std::vector<Message> requireValid(const Network& network, const Options& options) {
    const std::vector<Finding> findings = faultsUnderRule(network);
    const auto errors = std::ranges::count(findings, Severity::Error, &Finding::severity);
    if (errors > 0) {
        const Message& first = std::ranges::find(findings, Severity::Error, &Finding::severity)->message;
        throw InputError(errors == 1 ? first : Text::tr("%1 (Further problems: %2.)", first, errors - 1));
    }
    if (options.timeLimit && !(*options.timeLimit > 0))
        throw InputError(Text::tr("The time limit must be above 0."));
    if (options.precision && !(*options.precision > 0 && *options.precision < 1))
        throw InputError(Text::tr("The precision must be above 0 and below 1."));
    if (options.samples == 0U) throw InputError(Text::tr("The number of samples must be above 0."));

    std::vector<Message> warnings;
    warnings.reserve(findings.size());
    for (const Finding& finding : findings) warnings.push_back(finding.message);
    if (!network.stores.empty()) warnings.push_back(storesWarning());
    if (options.step) {
        if (!(options.step->value > 0) || !std::isfinite(options.step->value)) {
            throw InputError(Text::tr("The step must be above 0."));
        }
        warnings.push_back(roundingWarning(*options.step));
    }
    return warnings;
}

Problem problemOf(const Network& network, const Options& options, std::vector<Message>& warnings) {
    try {
        return rules::makeProblem(network, options.step);
    } catch (const TooFine&) {
        Network copy = network;
        const Capacity step = finestStep(network);
        bool keepsDigits = !options.step;
        const auto check = [&](const Capacity& amount) {
            keepsDigits = keepsDigits && (amount.value == 0 || amount.value > 1e6 * step.value);
        };
        forEachAmount(copy, check, check);
        if (!keepsDigits) throw;
        warnings.push_back(roundingWarning(step));
        return rules::makeProblem(network, step);
    }
}

}  // namespace flowrel::analysis
