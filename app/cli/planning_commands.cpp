#include "app/cli/planning_commands.h"

#include "app/cli/analysis_flags.h"
#include "app/cli/commands.h"
#include "app/common/number_text.h"

namespace flowrel {

std::vector<Command> planningCommands() {
    return {importanceCommand(), failuresCommand(),  outagesCommand(), adequacyCommand(),  adviseCommand(),
            whatIfCommand(),     demandMapCommand(), scalingCommand(), prioritiesCommand()};
}

std::vector<FlagGroup> studyFlags(std::vector<Flag> own) {
    std::vector<FlagGroup> groups{networkFlags(), analysisFlags(), importFlags()};
    if (!own.empty()) groups.insert(groups.begin(), {"Study", std::move(own)});
    return groups;
}

void addAmount(QJsonObject& object, const QString& name, const std::optional<Amount>& amount) {
    object[name] = amount ? QJsonValue(amount->value) : QJsonValue();
    object[name + "Low"] = amount ? QJsonValue(amount->low) : QJsonValue();
    object[name + "High"] = amount ? QJsonValue(amount->high) : QJsonValue();
}

QString printedAmount(const Amount& amount) {
    QString value = numberText(amount.value);
    if (numberText(amount.low) == numberText(amount.high)) return value;
    return value + " (" + unreliabilityText({0, amount.value, amount.low, amount.high}) + u')';
}

void printStudy(const Arguments& arguments, const Imported& imported, const Provenance& study,
                QJsonObject json, const std::vector<QStringList>& table) {
    printWarnings(study.warnings);
    if (arguments.wantsJson()) {
        addProvenance(json, study, imported.warnings);
        printJson(json);
        return;
    }
    printTable(table);
    printLine();
    printLine("Method: " + provenanceText(study));
}

}  // namespace flowrel
