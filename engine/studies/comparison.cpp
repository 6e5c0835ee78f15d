#include "engine/studies/comparison.h"

#include <algorithm>
#include <array>
#include <chrono>
#include "engine/analysis/prepare.h"
#include "engine/studies/study.h"

namespace flowrel::studies {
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

Table trialTable(std::vector<MethodTrial> trials) {
    const auto ofSolution = [](auto cell) {
        return [cell](const MethodTrial& trial) {
            return trial.solution ? Value(std::invoke(cell, *trial.solution)) : Value();
        };
    };
    const auto ending = [](const MethodTrial& trial) {
        return Text::verbatim(
            std::array{"answered", "unsupported", "over-budget"}.at(static_cast<std::size_t>(trial.ending)));
    };
    const auto unreliability = [](const MethodTrial& trial) -> Value {
        if (!trial.solution)
            return trial.ending == MethodTrial::Ending::Unsupported ? Text::tr("cannot take this network")
                                                                    : Text::tr("ran out of its budget");
        return trial.solution->kind == Kind::Exact ? Value(trial.solution->figures.unreliability)
                                                   : Value(trial.solution->figures);
    };
    const auto remark = [](const MethodTrial& trial) -> Value {
        if (!trial.solution) return trial.reason;
        return trial.disagrees ? Value(Text::tr("disagrees with the others")) : Value(trial.solution->kind);
    };
    return TableOf({"methods", {untitled.english(), {}, Text::tr("Comparison of methods")}},
                   std::move(trials))
        .column({merged}, ofSolution([](const Provenance& provenance) { return provenance; }))
        .column(
            {"method", everywhere(Text::tr("Method"))},
            [](const MethodTrial& trial) { return Text::verbatim(std::string(methodName(trial.method))); })
        .column({"seconds", {"Seconds"}, {}, 2}, &MethodTrial::seconds)
        .column({{}, everywhere(Text::tr("Unreliability")), Measure::Unreliability, 12}, unreliability)
        .column({merged, everywhere(Text::tr("Reliability"))}, ofSolution(&Solution::figures))
        .column({{}, {.window = Text::tr("Seconds")}, {}, 2}, &MethodTrial::seconds)
        .column({{}, {"Kind"}}, ofSolution([](const Solution& one) {
                    return Text::verbatim(std::string(kindName(one.kind)));
                }))
        .column({{}, everywhere(Text::tr("Size"))},
                ofSolution([](const Solution& one) { return Text::tr("%1 %2", one.size, one.sizeUnit); }))
        .column({{}, {untitled.english()}},
                [](const MethodTrial& trial) { return Text::verbatim(trial.disagrees ? "DISAGREES" : ""); })
        .column({{}, {.window = Text::tr("Remark")}}, remark)
        .column({"reason"},
                [](const MethodTrial& trial) { return trial.solution ? Value() : Value(trial.reason); })
        .column({"outcome"}, ending)
        .column({"disagrees"}, &MethodTrial::disagrees)
        .table();
}

StudyResult runComparison(Study& study, const Parameters& parameters) {
    std::vector<Method> methods;
    for (const std::string& name : parameters.names("methods"))
        methods.push_back(analysis::methodFor("methods", name));
    Options options = study.run().options();
    if (const auto seconds = parameters.number("secondsEach")) options.timeLimit = seconds;
    std::vector<MethodTrial> trials = compareMethods(study.network(), methods, options);
    bool hasExact = false;
    for (const MethodTrial& trial : trials) {
        hasExact = hasExact || (trial.solution && trial.solution->kind == Kind::Exact);
        for (const Message& warning : trial.solution.value_or(Solution()).warnings) study.warn(warning);
    }
    const bool agree = std::ranges::none_of(trials, &MethodTrial::disagrees);
    StudyResult result;
    result.add({"agree"}, agree);
    result.add(trialTable(std::move(trials)));
    result.say(everywhere(!hasExact ? Text::tr("No method gave an exact answer to compare with.")
                          : agree   ? Text::tr("No answer disagrees with the exact ones.")
                                    : Text::tr("The methods disagree.")),
               true);
    return result;
}

}  // namespace

StudySpec comparisonStudy() {
    return {.name = "compare",
            .title = {"Every method's value, time and size, with 5 s for each unless --time-limit is given.",
                      {},
                      Text::tr("Compare methods")},
            .examples = {"compare bridge.flowrel",
                         "compare grid.flowrel --methods sweep,mdd,rsdp-cuts --time-limit 30"},
            .parameters = {{"methods", Parameter::Type::Names, "M,M,...", {"only these methods"}},
                           {"secondsEach",
                            Parameter::Type::Amount,
                            {},
                            {.window = Text::tr("Seconds for each method")},
                            1}},
            .run = runComparison,
            .chapter = {.place = 100},
            .topic = topics::expert,
            .takesMethod = false,
            .flagsTitle = "The comparison"};
}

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

}  // namespace flowrel::studies
