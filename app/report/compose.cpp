#include "app/report/compose.h"

#include <QDate>
#include <cmath>

#include "app/common/text.h"
#include "app/report/cells.h"
#include "app/report/input_tables.h"
#include "app/report/overview_chapter.h"
#include "app/report/result_chapters.h"
#include "app/report/result_map.h"

namespace flowrel {
namespace {

class Composer {
    Q_DECLARE_TR_FUNCTIONS(flowrel::Composer)

public:
    Composer(const ReportFacts& facts, const ReportCharts& charts)
        : facts_(facts), charts_(charts), network_(*facts.network) {}

    [[nodiscard]] Report compose(const ReportSections& sections) const {
        Report report{
            network_.name.empty() ? tr("Reliability report") : toQt(network_.name).simplified().left(200),
            tr("Reliability report of %1, made with Flowrel %2")
                .arg(QDate::currentDate().toString(Qt::ISODate), FLOWREL_VERSION),
            {overviewChapter(facts_, charts_)}};
        for (const ReportSection& section : reportSections()) {
            if (!sections.contains(section.name) || !section.suits(network_)) continue;
            Chapter chapter{translated(section.title)};
            fill(chapter, section);
            if (!chapter.blocks.empty()) report.chapters.push_back(std::move(chapter));
        }
        if (facts_.curve.result) report.chart = steppedCurves(*facts_.curve.result, facts_);
        report.map = [facts = facts_] { return resultsAsGeoJson(facts); };
        return report;
    }

private:
    void fill(Chapter& chapter, const ReportSection& section) const {
        const ResultChapters results(facts_, charts_, chapter);
        if (section.study != nullptr) return results.study(facts_.chapters.at(section.name));
        if (section.name == "curve") return results.curve();
        if (section.name == "comparisons") return results.comparisons();
        if (section.name == "inputs") return addInputTables(network_, chapter);
        if (section.name == "assumptions") return assumptions(chapter);
        if (section.name == "method") return method(chapter);
        chapter.add({{},
                     {tr("Role"), tr("Name"), tr("Date"), tr("Signature")},
                     {{{tr("Prepared by") + u'\n'}}, {{tr("Approved by") + u'\n'}}}},
                    Medium::Pages);
    }

    /// Each analysis that has a result, by its name.
    [[nodiscard]] std::vector<std::pair<QString, const Provenance*>> analyses() const {
        std::vector<std::pair<QString, const Provenance*>> all;
        if (facts_.solution) all.emplace_back(tr("Reliability"), &*facts_.solution);
        if (facts_.curve.result) all.emplace_back(tr("Curve"), &*facts_.curve.result);
        for (const ReportSection& section : reportSections()) {
            const auto found = facts_.chapters.find(section.name);
            if (found == facts_.chapters.end()) continue;
            if (const auto& result = found->second.result; result && result->method != Method::Auto)
                all.emplace_back(translated(section.title), &*result);
        }
        return all;
    }

    void assumptions(Chapter& chapter) const {
        QStringList items = assumptionsOfTheUser(network_) + assumptionsOfTheModel(network_);
        const ComponentNames names(network_);
        for (const std::string& assumption : network_.assumptions)
            items << tr("When imported: %1").arg(toQt(assumption));
        for (const auto& [name, provenance] : analyses()) {
            for (const Message& warning : provenance->warnings) items << names.in(warning);
        }
        items.removeDuplicates();
        for (const QString& item : items) chapter.say(item, Paragraph::Style::Item);
    }

    void method(Chapter& chapter) const {
        Sheet sheet{{}, {tr("Analysis"), tr("Method"), tr("Result"), tr("Seconds")}};
        std::set<Method> methods;
        bool usesChance = false;
        for (const auto& [name, provenance] : analyses()) {
            sheet.rows.push_back({{name},
                                  {methodsText(*provenance)},
                                  {kindText(provenance->kind)},
                                  numberCell(std::ceil(provenance->seconds * 1000) / 1000, 3)});
            methods.insert(provenance->method);
            for (const MethodShare& share : provenance->shares) methods.insert(share.method);
            usesChance = usesChance || provenance->kind == Kind::Estimate;
        }
        chapter.add(std::move(sheet));
        for (const Method method : methods) {
            chapter.say(tr("%1 – %2.").arg(methodText(method), translated(methodSummary(method))),
                        Paragraph::Style::Item);
        }
        if (usesChance) chapter.say(tr("The seed of the random numbers was %1.").arg(facts_.options.seed));
        chapter.say(tr("Computed by Flowrel %1.").arg(FLOWREL_VERSION));
    }

    const ReportFacts& facts_;
    const ReportCharts& charts_;
    const Network& network_;
};

}  // namespace

Report composeReport(const ReportFacts& facts, const ReportCharts& charts, const ReportSections& sections) {
    return Composer(facts, charts).compose(sections);
}

}  // namespace flowrel
