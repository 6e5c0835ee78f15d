#include "app/report/overview_chapter.h"

#include <algorithm>

#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/common/verdict.h"
#include "app/common/wording.h"
#include "app/formats/io/notes.h"
#include "app/report/cells.h"
#include "engine/model/components.h"
#include "engine/rules/rules.h"

namespace flowrel {
namespace {

class Overview {
    Q_DECLARE_TR_FUNCTIONS(flowrel::Overview)

public:
    explicit Overview(const ReportFacts& facts) : facts_(facts), network_(*facts.network) {}

    Chapter compose(const ReportCharts& charts) && {
        addVerdict();
        for (const QString& doubt : doubtsAmong(network_.assumptions)) chapter_.say(doubt);
        for (const QString& assumption : assumedIn(network_)) chapter_.say(assumption);
        if (const auto step = facts_.options.step) chapter_.say(Verdict::onRounding(network_, *step));
        if (!network_.system) chapter_.blocks.emplace_back(networkDrawing(facts_, tr("The network.")));
        if (charts.curve) chapter_.blocks.emplace_back(*charts.curve);
        if (const auto& refusal = facts_.curve.refusal)
            chapter_.say(tr("There is no curve. %1").arg(translated(*refusal)), Paragraph::Style::Note);
        for (const ReportSection& section : reportSections()) {
            if (section.study != nullptr && !section.study->gistTitle.pattern.empty()) addGist(section);
        }
        addAssumptions();
        return std::move(chapter_);
    }

    static QStringList assumedIn(const Network& network) {
        std::map<std::string, int> counts;
        for (const Arc& arc : network.arcs) ++counts[arc.assumedBy];
        counts.erase("");
        QStringList rules;
        for (const auto& [rule, count] : counts)
            rules << tr("“%1” (arcs: %2)").arg(toQt(rule), QLocale().toString(count));
        if (rules.empty()) return {};
        return {tr("The failure data are the user's assumptions, by these rules, and no records: %1.")
                    .arg(rules.join("; "))};
    }

    static QStringList assumptionsOf(const Network& network) {
        QStringList items{network.riskGroups.empty()
                              ? tr("Components take their states independently of each other.")
                              : tr("Components take their states independently, but for the shared risks."),
                          tr("Probabilities are long-run fractions of time, and a year has 8760 hours.")};
        for (const Message& assumption : rules::of(network).assumes) items << translated(assumption);
        const auto sure = [](const auto& parts) {
            return tr("%1 of %2")
                .arg(std::ranges::count_if(parts, [](const auto& part) { return part.states.size() < 2; }))
                .arg(parts.size());
        };
        if (!network.system)
            items << tr("These never fail by themselves: %1 arcs, %2 sources and %3 nodes.")
                         .arg(sure(network.arcs), sure(network.sources), sure(network.nodes));
        return items;
    }

private:
    void addVerdict() {
        if (const auto& solution = facts_.solution) {
            const std::optional<Probability> target = network_.targetReliability;
            const auto often = facts_.chapters.find("frequency");
            const bool isKnown = often != facts_.chapters.end() && often->second.result;
            chapter_.say(Verdict::of(network_, solution->figures) +
                             (isKnown ? Verdict::onFrequency(network_, *often->second.result) : QString()) +
                             (target ? u' ' + Verdict::onTarget(*target, solution->figures) : QString()),
                         Paragraph::Style::Answer);
            chapter_.say(inDigits(*solution), Paragraph::Style::Note);
            chapter_.add(keyFigures(*solution), Medium::Cells);
        } else if (const auto& curve = facts_.curve.result) {
            chapter_.say(Verdict::ofFlow(network_, *curve), Paragraph::Style::Answer);
            chapter_.say(tr("No demand was given. The curve shows how likely each demand is to be met."));
        }
    }

    static QString inDigits(const Solution& solution) {
        const QStringList kinds{tr("The result is exact."),
                                tr("These are certified bounds: the true figure lies between them."),
                                tr("This is an estimate by sampling, with its 95% interval.")};
        return tr("Reliability %1, unreliability %2.")
                   .arg(markedReliability(solution.figures), unreliabilityText(solution.figures)) +
               u' ' + kinds[static_cast<int>(solution.kind)];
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

    void addGist(const ReportSection& section) {
        const auto found = facts_.chapters.find(section.name);
        if (found == facts_.chapters.end()) return;
        const std::optional<studies::StudyResult>& result = found->second.result;
        if (!result) return;
        const QString title = translated(section.study->gistTitle);
        chapter_.say(result->kind == Kind::Exact ? title : title + ": " + kindText(result->kind),
                     Paragraph::Style::Heading);
        const Wording wording(View::Report, network_, result->kind);
        for (const studies::Sentence& sentence : result->gist)
            chapter_.say(wording.text(sentence), Paragraph::Style::Item);
    }

    void addAssumptions() {
        chapter_.say(tr("What the answer rests on"), Paragraph::Style::Heading);
        chapter_.say(assumptionsOf(network_).join(u' '), Paragraph::Style::NoteItem);
        QStringList imported;
        for (const std::string& assumption : network_.assumptions) imported << toQt(assumption);
        for (const QString& doubt : doubtsAmong(network_.assumptions)) imported.removeAll(doubt);
        if (imported.empty()) return;
        constexpr qsizetype mostLetters = 420;
        QString text = imported.takeFirst().left(2 * mostLetters);
        while (!imported.empty() && text.size() + imported.front().size() < mostLetters)
            text += u' ' + imported.takeFirst();
        if (!imported.empty())
            text += u' ' + tr("The section on assumptions has %1 more.").arg(imported.size());
        chapter_.say(tr("When imported: %1").arg(text), Paragraph::Style::NoteItem);
    }

    const ReportFacts& facts_;
    const Network& network_;
    Chapter chapter_{tr("Overview")};
};

}  // namespace

Chapter overviewChapter(const ReportFacts& facts, const ReportCharts& charts) {
    return Overview(facts).compose(charts);
}

QStringList assumptionsOfTheUser(const Network& network) {
    return Overview::assumedIn(network);
}

QStringList assumptionsOfTheModel(const Network& network) {
    return Overview::assumptionsOf(network);
}

}  // namespace flowrel
