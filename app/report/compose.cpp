#include "app/report/compose.h"

#include <QDate>
#include <cmath>

#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/formats/io/notes.h"
#include "app/report/cells.h"
#include "app/report/input_tables.h"
#include "app/report/result_chapters.h"
#include "engine/model/components.h"
#include "engine/rules/rules.h"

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
            {summary()}};
        for (const ReportSection& section : reportSections()) {
            if (!sections.contains(section.name)) continue;
            Chapter chapter{translated(section.title)};
            fill(chapter, section);
            if (!chapter.blocks.empty()) report.chapters.push_back(std::move(chapter));
        }
        if (facts_.curve.result) report.chart = steppedCurves(*facts_.curve.result, facts_);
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

    [[nodiscard]] QString answer(const Solution& solution) const {
        const QString figure = markedReliability(solution.figures).replace("≈ ", "≈\u00a0");
        if (network_.system) return tr("The system works with probability %1.").arg(figure);
        if (!network_.commodities.empty())
            return tr("The network carries all its commodities with probability %1.").arg(figure);
        if (!network_.scenarios.empty()) {
            return tr("Over its demand scenarios, the network meets all demands with probability %1.")
                .arg(figure);
        }
        const QString demand = capacityText(totalDemand(network_).value_or(Capacity()), network_.unit);
        return network_.sinks.size() > 1
                   ? tr("The network meets all its demands, %1 in total, with probability %2.")
                         .arg(demand, figure)
                   : tr("The network meets its demand of %1 with probability %2.").arg(demand, figure);
    }

    static QString shortfall(const Solution& solution) {
        const QString failure = unreliabilityText(solution.figures);
        const QString time = downtimeText(solution.figures.unreliability);
        if (solution.kind == Kind::Exact)
            return tr("It falls short with probability %1 (%2). The result is exact.").arg(failure, time);
        return solution.kind == Kind::Bounds ? tr("It falls short with probability %1 (about %2). These are "
                                                  "certified bounds: the true figure lies between them.")
                                                   .arg(failure, time)
                                             : tr("It falls short with probability %1 (about %2). This is an "
                                                  "estimate by sampling, with its 95% interval.")
                                                   .arg(failure, time);
    }

    [[nodiscard]] Sheet keyFigures(const Solution& solution) const {
        const Figures& figures = solution.figures;
        Sheet sheet{{},
                    {tr("Figure"), tr("Value")},
                    {{{tr("Reliability")}, reliabilityCell(figures)},
                     {{tr("Unreliability")}, numberCell(figures.unreliability)},
                     {{tr("Unreliability, low")}, numberCell(figures.unreliabilityLow)},
                     {{tr("Unreliability, high")}, numberCell(figures.unreliabilityHigh)},
                     {{tr("Result")}, {kindText(solution.kind)}}}};
        if (const auto demand = totalDemand(network_);
            demand && network_.scenarios.empty() && rules::of(network_).can(Ability::SinkDemands)) {
            sheet.rows.push_back({{tr("Demand")}, capacityCell(demand)});
        }
        return sheet;
    }

    [[nodiscard]] Chapter summary() const {
        Chapter chapter{tr("Summary")};
        if (const auto& solution = facts_.solution) {
            chapter.say(answer(*solution), Paragraph::Style::Answer);
            chapter.say(shortfall(*solution));
            chapter.add(keyFigures(*solution), Medium::Cells);
        } else if (const auto& curve = facts_.curve.result) {
            const QString flow = std::isinf(curve->expectedFlow)
                                     ? capacityText(Capacity::unlimited())
                                     : numberText(curve->expectedFlow) + u' ' + toQt(network_.unit);
            chapter.say(tr("The flow that the network can carry is %1 on average.")
                            .arg((curve->kind == Kind::Exact ? "" : "≈\u00a0") + flow.trimmed()),
                        Paragraph::Style::Answer);
            chapter.say(tr("No demand was given. The curve shows how likely each demand is to be met."));
        }
        for (const QString& doubt : doubtsAmong(network_.assumptions)) chapter.say(doubt);
        if (const auto step = facts_.options.step) {
            chapter.say(
                tr("All figures are for capacities rounded down, and demands rounded up, to multiples of %1.")
                    .arg(capacityText(*step, network_.unit)));
        }
        if (!network_.system) chapter.blocks.emplace_back(networkDrawing(facts_, tr("The network.")));
        if (charts_.curve) chapter.blocks.emplace_back(*charts_.curve);
        if (const auto& refusal = facts_.curve.refusal) {
            chapter.say(tr("There is no curve. %1").arg(translated(*refusal)), Paragraph::Style::Note);
        }
        return chapter;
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
        QStringList items{network_.riskGroups.empty()
                              ? tr("Components take their states independently of each other.")
                              : tr("Components take their states independently, but for the shared risks."),
                          tr("Probabilities are long-run fractions of time, and a year has 8760 hours.")};
        for (const Message& assumption : rules::of(network_).assumes) items << translated(assumption);
        for (const std::string& assumption : network_.assumptions)
            items << tr("When imported: %1").arg(toQt(assumption));
        for (const auto& [name, provenance] : analyses()) {
            for (const Message& warning : provenance->warnings) items << translated(warning);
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
