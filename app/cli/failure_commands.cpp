#include "app/cli/analysis_flags.h"
#include "app/cli/planning_commands.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "engine/model/components.h"
#include "engine/planning/failures.h"

namespace flowrel {
namespace {

/// Writes failures with the ids that `list` and `importance` use.
class FailureWriter {
public:
    explicit FailureWriter(const Network& network) : unit_(network.unit) {
        for (const NamedComponent& component : componentsOf(network))
            ids_[component.ref] = toQt(component.id);
    }

    [[nodiscard]] QJsonArray json(const std::vector<Failure>& failures) const {
        QJsonArray array;
        for (const Failure& failure : failures) {
            QJsonArray causes;
            for (const Failure::Cause& cause : failure.causes)
                causes.append(QJsonObject{{"id", toQt(cause.id)}, {"capacity", cause.capacity.value}});
            QJsonArray risks;
            for (const std::string& risk : failure.risks) risks.append(toQt(risk));
            array.append(QJsonObject{{"words", toQt(failure.words.english())},
                                     {"probability", failure.probability},
                                     {"flow", failure.flow.value},
                                     {"causes", causes},
                                     {"risks", risks},
                                     {"bottleneck", QJsonArray::fromStringList(bottleneck(failure))}});
        }
        return array;
    }

    void print(const std::vector<Failure>& failures) const {
        if (failures.empty()) return printLine("None.");
        std::vector<QStringList> table{{"Probability", "Flow", "Failure", "Bottleneck"}};
        for (const Failure& failure : failures) {
            table.push_back({numberText(failure.probability), capacityText(failure.flow, unit_),
                             translated(failure.words), bottleneck(failure).join(u' ')});
        }
        printTable(table);
    }

private:
    [[nodiscard]] QStringList bottleneck(const Failure& failure) const {
        QStringList ids;
        for (const ComponentRef& member : failure.bottleneck) ids << ids_.at(member);
        return ids;
    }

    std::string unit_;
    std::map<ComponentRef, QString> ids_;
};

void printFailuresJson(QJsonObject json, std::vector<Message> fileWarnings,
                       const std::vector<Message>& warnings) {
    fileWarnings.insert(fileWarnings.end(), warnings.begin(), warnings.end());
    json["kind"] = "exact";
    json["warnings"] = messagesJson(fileWarnings);
    printJson(json);
}

void runFailures(const Arguments& arguments) {
    const Imported imported = loadNetwork(arguments, arguments.operand(0));
    const LikeliestFailures result = likeliestFailures(
        imported.network, arguments.wholeNumber("top", 1).value_or(20), analysisOptions(arguments));
    printWarnings(result.warnings);
    const FailureWriter writer(imported.network);
    if (arguments.wantsJson()) {
        return printFailuresJson(
            {{"failures", writer.json(result.failures)}, {"complete", result.isComplete}}, imported.warnings,
            result.warnings);
    }
    printLine("The likeliest failures (exact):");
    writer.print(result.failures);
}

void runOutages(const Arguments& arguments) {
    const Imported imported = loadNetwork(arguments, arguments.operand(0));
    const Contingencies result = contingencies(imported.network, analysisOptions(arguments));
    printWarnings(result.warnings);
    const FailureWriter writer(imported.network);
    if (arguments.wantsJson()) {
        return printFailuresJson({{"failsWhenIntact", result.failsWhenIntact},
                                  {"singles", writer.json(result.singles)},
                                  {"pairs", writer.json(result.pairs)},
                                  {"impliedPairs", static_cast<double>(result.impliedPairs)}},
                                 imported.warnings, result.warnings);
    }
    if (result.failsWhenIntact) return printLine("The network misses its demand even with no outage.");
    printLine("N-1: single outages that miss the demand (exact):");
    writer.print(result.singles);
    printLine("\nN-2: double outages that miss it, where neither does alone (exact):");
    writer.print(result.pairs);
    if (result.impliedPairs > 0)
        printLine(QString("\n%1 more pairs fail because they hold one of the single outages.")
                      .arg(result.impliedPairs));
}

}  // namespace

Command failuresCommand() {
    return {
        "failures",
        {"FILE"},
        "The likeliest combinations of degraded components that miss the demand.",
        {{"Study", {{"top", "N", "How many (default 20)."}}}, networkFlags(), budgetFlags(), importFlags()},
        {"failures power.flowrel --top 5"},
        runFailures};
}

Command outagesCommand() {
    return {"outages",
            {"FILE"},
            "Every single and double outage that misses the demand (N-1, N-2).",
            {networkFlags(), budgetFlags(), importFlags()},
            {"outages power.flowrel"},
            runOutages};
}

}  // namespace flowrel
