#include "app/report/result_chapters.h"

#include <QLocale>

#include "app/charts/curve_chart.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/report/cells.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

std::map<NodeId, QString> nodeNames(const Network& network) {
    std::map<NodeId, QString> names;
    for (const Node& node : network.nodes) names[node.id] = toQt(displayName(node));
    return names;
}

/// An arc by its ends, and a node or a source by its node.
std::map<ComponentRef, QString> componentPlaces(const Network& network) {
    std::map<NodeId, QString> names = nodeNames(network);
    std::map<ComponentRef, QString> places;
    for (const Arc& arc : network.arcs) {
        places[{ComponentKind::Arc, arc.id.value}] =
            names[arc.from] + (arc.undirected ? " – " : " → ") + names[arc.to];
    }
    for (const auto& [id, name] : names)
        places[{ComponentKind::Node, id.value}] = ResultChapters::tr("node %1").arg(name);
    const std::vector<std::string> sources = sourceNames(network);
    for (std::size_t i = 0; i < sources.size(); ++i) {
        places[{ComponentKind::Source, sources[i]}] =
            ResultChapters::tr("source at %1").arg(names[network.sources[i].node]);
    }
    return places;
}

}  // namespace

template <typename Result>
const Result* ResultChapters::resultOf(const Attempt<Result>& attempt) const {
    if (attempt.refusal) chapter_.say(tr("Not computed. %1").arg(translated(*attempt.refusal)));
    return attempt.result ? &*attempt.result : nullptr;
}

void ResultChapters::sayKind(Kind kind) const {
    chapter_.say(
        kind == Kind::Exact ? tr("These figures are exact.")
        : kind == Kind::Bounds
            ? tr("These figures are approximate. Low and High are certified bounds on the figure before "
                 "them.")
            : tr("These figures are estimates. Low and High are the 95% interval of the figure before them."),
        Paragraph::Style::Note);
}

void ResultChapters::adequacy() const {
    const Adequacy* result = resultOf(facts_.adequacy);
    if (!result) return;
    Sheet sheet{{}, QStringList{tr("Figure")} + amountHeadings(tr("Value"), result->kind)};
    const auto add = [&](const QString& name, const std::optional<Amount>& amount) {
        if (amount) addAmountCells(sheet.rows.emplace_back(SheetRow{{name}}), *amount, result->kind);
    };
    add(tr("Loss-of-load probability"), Amount::unreliabilityOf(result->figures));
    add(tr("Loss of load (hours a year)"), result->lossOfLoadHours);
    add(withUnit(tr("Expected flow"), network_.unit), result->expectedFlow);
    add(withUnit(tr("Expected demand not served"), network_.unit), result->expectedUnserved);
    add(withUnit(tr("Greatest flow with a reliability of %1").arg(numberText(result->targetReliability, 15)),
                 network_.unit),
        result->demandAtTarget);
    chapter_.add(std::move(sheet));
    sayKind(result->kind);
    if (result->sinks.size() > 1) addSinksAlone(result->sinks);
}

void ResultChapters::addSinksAlone(const std::vector<SinkAlone>& sinks) const {
    const Kind kind = std::ranges::max(sinks, {}, &SinkAlone::kind).kind;
    Sheet sheet{tr("Each sink, if it alone had to be served"),
                QStringList{tr("Sink"), tr("Reliability")} + amountHeadings(tr("Unreliability"), kind)
                    << tr("Result")};
    std::map<NodeId, QString> names = nodeNames(network_);
    for (const SinkAlone& sink : sinks) {
        SheetRow row{{names[sink.node]}, reliabilityCell(sink.figures)};
        addAmountCells(row, Amount::unreliabilityOf(sink.figures), kind);
        row.push_back({kindText(sink.kind)});
        sheet.rows.push_back(std::move(row));
    }
    chapter_.add(std::move(sheet));
}

void ResultChapters::curve() const {
    const Curve* result = resultOf(facts_.curve);
    if (!result) return;
    if (charts_.nines) chapter_.blocks.emplace_back(*charts_.nines);
    Sheet whole{{},
                QStringList{withUnit(tr("Demand"), network_.unit), tr("Reliability")} +
                    amountHeadings(tr("Unreliability"), result->kind)};
    for (const CurvePoint& point : result->points) {
        SheetRow& row =
            whole.rows.emplace_back(SheetRow{capacityCell(point.demand), reliabilityCell(point.figures)});
        addAmountCells(row, Amount::unreliabilityOf(point.figures), result->kind);
    }
    constexpr std::size_t mostPrinted = 30;
    const std::size_t count = whole.rows.size();
    if (count == 0) chapter_.say(tr("The network never carries any flow."));
    const bool isLong = count > mostPrinted * 3 / 2;
    if (isLong) {
        Sheet some{
            tr("%1 of the curve's %2 steps (the xlsx and CSV reports have all)").arg(mostPrinted).arg(count),
            whole.headings};
        for (std::size_t i = 0; i < mostPrinted; ++i)
            some.rows.push_back(whole.rows[i * (count - 1) / (mostPrinted - 1)]);
        chapter_.add(std::move(some), Medium::Pages);
    }
    chapter_.add(std::move(whole), isLong ? Medium::Cells : Medium::Any);
    sayKind(result->kind);
}

void ResultChapters::weakest() const {
    const Importance* result = resultOf(facts_.importance);
    if (!result || result->components.empty()) return;
    if (std::ranges::all_of(result->components,
                            [](const ComponentImportance& one) { return one.birnbaum.high == 0; })) {
        return chapter_.say(tr("No single component's state changes the reliability."));
    }
    chapter_.say(tr(
        "The gain is how much the reliability would rise if a component were always at its best. The loss is "
        "how much it would fall if the component were always at its worst. The share is the part of the "
        "unreliability that the gain removes (Fussell–Vesely)."));
    Sheet whole{{},
                QStringList{tr("Component"), tr("Where")} + amountHeadings(tr("Gain"), result->kind) +
                        amountHeadings(tr("Loss"), result->kind)
                    << tr("Share")};
    std::map<ComponentRef, QString> places = componentPlaces(network_);
    Heat heat{tr("Gain")};
    for (const ComponentImportance& one : result->components) {
        SheetRow row{textCell(one.id), {places[one.component]}};
        addAmountCells(row, one.gainIfBest, result->kind);
        addAmountCells(row, one.lossIfWorst, result->kind);
        row.push_back(numberCell(one.fussellVesely, 3));
        whole.rows.push_back(std::move(row));
        heat.values[one.component] = one.gainIfBest.value;
    }
    if (network_.system) {
        // Its components lie nowhere.
        whole.headings.removeAt(1);
        for (SheetRow& row : whole.rows) row.erase(row.begin() + 1);
    }
    constexpr std::size_t mostPrinted = 20;
    const bool isLong = whole.rows.size() > mostPrinted;
    if (isLong) {
        chapter_.add({tr("The first %1 of %2 components (the xlsx and CSV reports have all)")
                          .arg(mostPrinted)
                          .arg(whole.rows.size()),
                      whole.headings,
                      {whole.rows.begin(), whole.rows.begin() + mostPrinted}},
                     Medium::Pages);
    }
    chapter_.add(std::move(whole), isLong ? Medium::Cells : Medium::Any);
    sayKind(result->kind);
    if (!network_.system)
        chapter_.blocks.emplace_back(
            networkDrawing(facts_, tr("The components, coloured by their gain."), heat));
}

void ResultChapters::failures() const {
    const LikeliestFailures* result = resultOf(facts_.failures);
    if (!result) return;
    if (result->failures.empty() && result->isComplete)
        return chapter_.say(tr("No combination of failures misses the demand."));
    chapter_.say(tr(
        "Each of these misses the demand with all else at its best, and none of its causes is superfluous. "
        "Their probabilities are exact; they overlap, and so do not add up to the unreliability."));
    Sheet sheet{{}, {tr("Failure"), tr("Probability"), withUnit(tr("Flow left"), network_.unit)}};
    for (const Failure& failure : result->failures) {
        sheet.rows.push_back(
            {{translated(failure.words)}, numberCell(failure.probability), capacityCell(failure.flow)});
    }
    chapter_.add(std::move(sheet));
    for (const Message& warning : result->warnings) chapter_.say(translated(warning), Paragraph::Style::Note);
}

void ResultChapters::comparisons() const {
    if (facts_.pinned.empty()) return;
    if (charts_.comparison) chapter_.blocks.emplace_back(*charts_.comparison);
    std::vector<PinnedCurve> variants = facts_.pinned;
    variants.insert(variants.begin(), {tr("This network"), facts_.curve.result.value_or(Curve()),
                                       facts_.solution, totalDemand(network_)});
    Kind kind = Kind::Exact;
    for (const PinnedCurve& variant : variants)
        kind = std::max(kind, variant.solution ? variant.solution->kind : Kind::Exact);

    Sheet sheet{{},
                QStringList{tr("Variant"), withUnit(tr("Demand"), network_.unit), tr("Reliability")} +
                        amountHeadings(tr("Unreliability"), kind)
                    << tr("Result")};
    for (const PinnedCurve& variant : variants) {
        SheetRow& row = sheet.rows.emplace_back(SheetRow{{variant.name}, capacityCell(variant.demand)});
        if (!variant.solution) continue;
        row.push_back(reliabilityCell(variant.solution->figures));
        addAmountCells(row, Amount::unreliabilityOf(variant.solution->figures), kind);
        row.push_back({kindText(variant.solution->kind)});
    }
    chapter_.add(std::move(sheet));
    chapter_.say(tr("A pinned variant has the demand and the figures that it had when it was pinned."),
                 Paragraph::Style::Note);
}

void ResultChapters::addSets(const Attempt<LikeliestSets>& attempt, ListKind kind) const {
    const LikeliestSets* result = resultOf(attempt);
    if (!result) return;
    const bool areCuts = kind == ListKind::Cuts;
    if (result->found == 0)
        return chapter_.say(areCuts ? tr("There is no minimal cut.")
                                    : tr("There is no path from a source to a sink."));
    const QString shown = QString::number(result->sets.size());
    const QString found = QLocale().toString(static_cast<qulonglong>(result->found));
    Sheet sheet{{}, {tr("Components"), areCuts ? tr("All without capacity") : tr("All with some capacity")}};
    if (!result->foundAll) {
        sheet.title =
            (areCuts ? tr("The %1 likeliest among the first %2 minimal cuts found; others may be likelier")
                     : tr("The %1 likeliest among the first %2 minimal paths found; others may be likelier"))
                .arg(shown, found);
    } else if (result->found > result->sets.size()) {
        sheet.title = (areCuts ? tr("The %1 likeliest of all %2 minimal cuts")
                               : tr("The %1 likeliest of all %2 minimal paths"))
                          .arg(shown, found);
    } else {
        sheet.title = (areCuts ? tr("All minimal cuts (%1)") : tr("All minimal paths (%1)")).arg(found);
    }
    for (const LikeliestSets::Set& set : result->sets) {
        QStringList ids;
        for (const std::string& id : set.ids) ids << toQt(id);
        sheet.rows.push_back(
            {ids.isEmpty() ? SheetCell{tr("none are needed")} : listCell(ids), numberCell(set.probability)});
    }
    chapter_.add(std::move(sheet));
}

void ResultChapters::cutsAndPaths() const {
    if (network_.system) return;
    chapter_.say(
        tr("A minimal cut is a set of components whose loss stops all flow, and a minimal path is one route "
           "for it. "
           "Each comes with its exact probability."));
    if (network_.sinks.size() > 1) {
        chapter_.say(tr("The component demand:NODE stands for what that sink takes. It never fails, so the "
                        "cuts that hold it are counted but not shown."),
                     Paragraph::Style::Note);
    }
    addSets(facts_.cuts, ListKind::Cuts);
    addSets(facts_.paths, ListKind::Paths);
}

}  // namespace flowrel
