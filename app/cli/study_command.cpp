#include "app/cli/study_command.h"

#include "app/cli/analysis_flags.h"
#include "app/cli/network_flags.h"
#include "app/cli/output.h"
#include "app/cli/study_output.h"
#include "app/common/text.h"

namespace flowrel {
namespace {

using Type = studies::Parameter::Type;

QString textOf(std::string_view text) {
    return toQt(std::string(text));
}

void runStudy(const studies::StudySpec& study, const Arguments& arguments) {
    Imported imported = loadNetwork(arguments, arguments.operand(0));
    studies::Parameters parameters;
    int operand = 1;
    for (const studies::Parameter& parameter : study.parameters) {
        readParameter(arguments, parameter, parameters);
        if (parameter.type != Type::Network) continue;
        Imported other = loadNetwork(arguments, arguments.operand(operand++));
        imported.warnings.insert(imported.warnings.end(), other.warnings.begin(), other.warnings.end());
        parameters.values[std::string(parameter.name)] = std::move(other.network);
    }
    const studies::StudyResult result =
        studies::run(study, imported.network, parameters, analysisOptions(arguments));
    for (const studies::Parameter& parameter : study.parameters) {
        if (parameter.type == Type::Proposal && arguments.has(textOf(parameter.name)))
            writeNetwork(result.proposal.value(), arguments.value(textOf(parameter.name)));
    }
    printWarnings(result.warnings);
    if (arguments.wantsJson()) return printStudyJson(result, imported.warnings);
    printStudy(result, imported.network);
}

}  // namespace

Flag flagOf(const studies::Parameter& parameter, const QString& help) {
    return {textOf(parameter.name), textOf(parameter.placeholder), help};
}

void readParameter(const Arguments& arguments, const studies::Parameter& parameter,
                   studies::Parameters& parameters) {
    const QString flag = textOf(parameter.name);
    if (!arguments.has(flag)) return;
    auto& value = parameters.values[std::string(parameter.name)];
    std::vector<std::string> names;
    std::vector<double> numbers;
    switch (parameter.type) {
        case Type::Switch:
            value = 1.0;
            return;
        case Type::Amount:
            value = arguments.number(flag).value_or(0);
            return;
        case Type::Count:
            value = static_cast<double>(std::min<quint64>(arguments.wholeNumber(flag, 1).value_or(1), 1e18));
            return;
        case Type::Probability:
            value = arguments.probability(flag).value_or(0);
            return;
        case Type::Numbers:
            for (const QString& word : arguments.value(flag).split(u',', Qt::SkipEmptyParts)) {
                bool isNumber = false;
                numbers.push_back(word.toDouble(&isNumber));
                if (!isNumber) throw Arguments::badValue(flag, word, Text::verbatim("a number"));
            }
            value = numbers;
            return;
        case Type::Names:
            for (const QString& word : arguments.value(flag).split(u',', Qt::SkipEmptyParts))
                names.push_back(word.trimmed().toStdString());
            value = names;
            return;
        case Type::Repeated:
            for (const QString& word : arguments.values(flag)) names.push_back(word.toStdString());
            value = names;
            return;
        default:
            value = arguments.value(flag).toStdString();
    }
}

Command studyCommand(const studies::StudySpec& study) {
    Command command{textOf(study.name),
                    {textOf(study.operand)},
                    toQt(study.title.terminal),
                    {networkFlags(), study.takesMethod ? analysisFlags() : budgetFlags(), importFlags()}};
    FlagGroup own{textOf(study.flagsTitle)};
    for (const studies::Parameter& parameter : study.parameters) {
        if (parameter.type == Type::Network) command.operands << textOf(parameter.placeholder);
        if (!parameter.words.terminal.empty())
            own.flags.push_back(flagOf(parameter, toQt(parameter.words.terminal)));
    }
    if (!own.flags.empty()) command.flags.insert(command.flags.begin(), own);
    for (const std::string_view example : study.examples) command.examples << textOf(example);
    command.run = [&study](const Arguments& arguments) { runStudy(study, arguments); };
    return command;
}

}  // namespace flowrel
