#include <algorithm>
#include <array>

#include "app/cli/analysis_flags.h"
#include "app/cli/commands.h"
#include "app/cli/network_flags.h"
#include "app/cli/output.h"
#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "engine/analysis/comparison.h"

namespace flowrel {
namespace {

QJsonObject trialJson(const MethodTrial& trial) {
    constexpr std::array endings{"answered", "unsupported", "over-budget"};
    QJsonObject entry;
    if (trial.solution) {
        entry = figuresJson(trial.solution->figures);
        addProvenance(entry, *trial.solution, {});
    } else {
        entry["reason"] = toQt(trial.reason.english());
    }
    entry["method"] = methodText(trial.method);
    entry["outcome"] = endings.at(static_cast<std::size_t>(trial.ending));
    entry["seconds"] = trial.seconds;
    entry["disagrees"] = trial.disagrees;
    return entry;
}

QStringList trialRow(const MethodTrial& trial) {
    const QStringList start{methodText(trial.method), numberText(trial.seconds, 2)};
    if (!trial.solution) {
        const bool isUnsupported = trial.ending == MethodTrial::Ending::Unsupported;
        return start + QStringList{isUnsupported ? "cannot take this network" : "ran out of its budget"};
    }
    const Solution& solution = *trial.solution;
    const bool isExact = solution.kind == Kind::Exact;
    return start + QStringList{isExact ? numberText(solution.figures.unreliability, 12)
                                       : unreliabilityText(solution.figures),
                               markedReliability(solution.figures),
                               toQt(std::string(kindName(solution.kind))),
                               QString::number(solution.size) + u' ' + translated(solution.sizeUnit),
                               trial.disagrees ? "DISAGREES" : ""};
}

void runCompare(const Arguments& arguments) {
    std::vector<Method> methods;
    for (const QString& name : arguments.value("methods").split(u',', Qt::SkipEmptyParts)) {
        methods.push_back(methodFlag("methods", name.trimmed()));
    }
    const Imported imported = loadNetwork(arguments, arguments.operand(0));
    const std::vector<MethodTrial> trials =
        compareMethods(imported.network, methods, analysisOptions(arguments));
    const bool agree = std::ranges::none_of(trials, &MethodTrial::disagrees);

    QJsonArray entries;
    std::vector<QStringList> rows{{"Method", "Seconds", "Unreliability", "Reliability", "Kind", "Size"}};
    QStringList warned;
    for (const MethodTrial& trial : trials) {
        entries.append(trialJson(trial));
        rows.push_back(trialRow(trial));
        for (const Message& warning : trial.solution.value_or(Solution()).warnings) {
            if (!warned.contains(translated(warning))) printWarning(warning);
            warned << translated(warning);
        }
    }
    if (arguments.wantsJson()) {
        return printJson(
            {{"methods", entries}, {"agree", agree}, {"warnings", messagesJson(imported.warnings)}});
    }
    printTable(rows);
    const auto isExact = [](const MethodTrial& trial) {
        return trial.solution && trial.solution->kind == Kind::Exact;
    };
    if (std::ranges::none_of(trials, isExact))
        return printLine("\nNo method gave an exact answer to compare with.");
    printLine(agree ? "\nNo answer disagrees with the exact ones." : "\nThe methods disagree.");
}

}  // namespace

Command compareCommand() {
    return {"compare",
            {"FILE"},
            "Every method's value, time and size, with 5 s for each unless --time-limit is given.",
            {{"The comparison", {{"methods", "M,M,...", "only these methods"}}},
             networkFlags(),
             budgetFlags(),
             importFlags()},
            {"compare bridge.flowrel", "compare grid.flowrel --methods sweep,mdd,rsdp-cuts --time-limit 30"},
            runCompare};
}

}  // namespace flowrel
