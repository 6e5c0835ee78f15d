// flowrel-report, which `flowrel-cli report` becomes.
#include <QApplication>
#include <QJsonArray>

#include "app/cli/analysis_flags.h"
#include "app/cli/command_line.h"
#include "app/cli/network_flags.h"
#include "app/cli/output.h"
#include "app/cli/study_command.h"
#include "app/common/language.h"
#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/maps/geojson.h"
#include "app/report/compose.h"
#include "app/report/report_files.h"
#include "app/report/result_map.h"

namespace flowrel {
namespace {

ReportSections sectionsFlag(const Arguments& arguments) {
    QStringList names;
    for (const ReportSection& section : reportSections()) names << section.name;
    if (!arguments.has("sections")) return {names.begin(), names.end()};
    ReportSections chosen;
    for (const QString& word : arguments.value("sections").split(u',')) {
        const QString name = word.trimmed();
        if (name == "none") continue;
        if (!names.contains(name))
            throw Arguments::badValue("sections", name,
                                      Text::tr("none, or some of %1", names.join(", ").toStdString()));
        chosen.insert(name);
    }
    return chosen;
}

/// By their files.
std::vector<std::pair<QString, ReportOutput>> outputFlags(const Arguments& arguments) {
    if (!arguments.has("output")) throw InputError(Text::tr("-o OUT is needed, to name the report's file."));
    const QString paper = arguments.has("paper") ? arguments.value("paper").toLower() : "a4";
    if (paper != "a4" && paper != "letter")
        throw Arguments::badValue("paper", paper, Text::tr("one of %1", std::string("a4, letter")));
    std::vector<std::pair<QString, ReportOutput>> outputs;
    for (const QString& path : arguments.values("output")) {
        outputs.emplace_back(path, ReportOutput{reportFormatOf(path),
                                                QPageSize(paper == "a4" ? QPageSize::A4 : QPageSize::Letter),
                                                outputSeparator(arguments).value_or(u',')});
    }
    return outputs;
}

void applyLanguageFlag(const Arguments& arguments) {
    if (!arguments.has("language")) return;
    QStringList codes;
    for (const Language& language : languages()) codes << language.code;
    const QString code = arguments.value("language");
    if (!codes.contains(code))
        throw Arguments::badValue("language", code, Text::tr("one of %1", codes.join(", ").toStdString()));
    installLanguage(code);
}

/// What to keep back from a time limit for laying out and writing, which cannot stop half-way.
double secondsToWrite(const Network& network, const ReportSections& sections, ReportFormat format) {
    constexpr double toStart = 0.15;
    const double perRow = format == ReportFormat::Pdf ? 2.5e-4 : 1.5e-4;
    const std::size_t drawn = network.nodes.size() + network.arcs.size();
    const std::size_t listed =
        sections.contains("inputs") ? drawn + network.sources.size() + network.sinks.size() : 0;
    return toStart + perRow * static_cast<double>(drawn + listed) / 2;
}

void runReport(const Arguments& arguments) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Qt remarks on a missing runtime folder, which nothing here uses.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& text) {
        if (!text.startsWith("QStandardPaths")) printWarning(Text::verbatim(text.toStdString()));
    });
    int count = 1;
    std::string name = "flowrel-report";
    char* words = name.data();
    const QApplication application(count, &words);

    const auto outputs = outputFlags(arguments);
    const auto maps = std::ranges::count_if(
        outputs, [](const auto& one) { return one.second.format == ReportFormat::GeoJson; });
    const ReportSections sections =
        maps == std::ssize(outputs) && !arguments.has("sections") ? sectionsOfAMap : sectionsFlag(arguments);
    applyLanguageFlag(arguments);
    Imported imported = loadNetwork(arguments, arguments.operand(0));
    for (const auto& [path, output] : outputs) InputGuard::requireNoInput(path);
    if (const auto target = arguments.probability("target")) imported.network.targetReliability = target;
    // What the options changed belongs among the assumptions too.
    for (const Message& warning : imported.warnings)
        imported.network.assumptions.push_back(accountText(warning).toStdString());

    ReportFacts facts{std::make_shared<const Network>(std::move(imported.network)),
                      analysisOptions(arguments)};
    for (const ReportSection& section : reportSections()) {
        if (section.study == nullptr) continue;
        for (const studies::Parameter& parameter : section.study->parameters) {
            if (!parameter.words.report.pattern.empty())
                readParameter(arguments, parameter, facts.chapters[section.name].parameters);
        }
    }
    const double limit = facts.options.timeLimit.value_or(usualReportSeconds);
    double toWrite = 0;
    for (const auto& [path, output] : outputs)
        toWrite += secondsToWrite(*facts.network, sections, output.format);
    facts.options.timeLimit = std::max(limit / 5, limit - toWrite);
    for (const ReportSection& section : reportSections()) {
        if (arguments.has("sections") && sections.contains(section.name) && !section.needsPins &&
            !section.suits(*facts.network))
            printWarning(
                Text::tr("“%1” is left out, since the network lacks the data for it.", section.title));
    }
    facts = gatherFacts(std::move(facts), sections);
    std::vector<Message> warnings = warningsOf(facts);
    if (const auto caveat = caveatOfGeoJson(*facts.network); caveat && maps > 0) warnings.push_back(*caveat);
    printWarnings(warnings);
    const Report report = composeReport(facts, recordCharts(facts), sections);
    for (const auto& [path, output] : outputs) writeReport(report, path, output, facts.options.stop);

    imported.warnings.insert(imported.warnings.end(), warnings.begin(), warnings.end());
    if (arguments.wantsJson())
        printJson({{"file", outputs.front().first},
                   {"files", QJsonArray::fromStringList(arguments.values("output"))},
                   {"warnings", messagesJson(imported.warnings)}});
}

}  // namespace
}  // namespace flowrel

int main(int argc, char** argv) {
    return flowrel::runCommandLine(argc, argv, flowrel::runReport);
}
