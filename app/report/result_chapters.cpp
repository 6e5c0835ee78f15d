#include "app/report/result_chapters.h"

#include <numeric>
#include "app/charts/drawn_chart.h"
#include "app/common/number_text.h"
#include "app/common/plain_words.h"
#include "app/common/text.h"
#include "app/document/heats.h"
#include "app/document/pins.h"
#include "app/report/cells.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

bool hasRange(const studies::Value& value, const studies::Heading& heading) {
    const std::optional<Amount> amount = amountIn(value, heading);
    return amount && amount->low < amount->high;
}

/// Any kind but Exact gives two more cells, for the ends of the range.
void addValueCells(SheetRow& row, const studies::Value& value, const studies::Heading& heading,
                   const Wording& wording, Kind kind) {
    const std::optional<Amount> amount = amountIn(value, heading);
    if (amount && (kind != Kind::Exact || std::isinf(amount->value)))
        return addAmountCells(row, *amount, kind);
    row.push_back({wording.text(value, heading), amount ? std::optional(amount->value) : std::nullopt});
    if (kind != Kind::Exact) row.resize(row.size() + 2);
}

bool isSaidPlainly(const studies::Heading& heading) {
    using enum studies::Measure;
    return heading.measure == Chance || heading.measure == TimeShare || heading.measure == Percent ||
           heading.measure == Downtime;
}

/// A ranking's rows go by its measure.
std::vector<std::size_t> orderOf(const studies::Table& table) {
    std::vector<std::size_t> order(table.rows);
    std::iota(order.begin(), order.end(), 0);
    if (table.chart.shape != studies::ChartHint::Shape::Ranking) return order;
    const studies::Column& measure = *rankingColumns(table).at(0);
    std::vector<float> keys(table.rows);
    for (const std::size_t row : order)
        keys[row] =
            static_cast<float>(knownPartOf(amountIn(measure.cell(row), measure.heading).value_or(Amount())));
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t row) { return keys[row]; });
    return order;
}

/// Pages say probabilities in plain words. Cells have their numbers.
Sheet sheetOf(const studies::Table& table, std::span<const std::size_t> rows, const Wording& wording,
              Medium medium) {
    Sheet sheet{wording.of(table.heading.title).trimmed(), {}, std::vector<SheetRow>(rows.size())};
    for (const auto& [heading, cell] : wording.shownColumns(table)) {
        if (medium == Medium::Cells && heading.measure == studies::Measure::Downtime) continue;
        const bool isPlain = medium == Medium::Pages && isSaidPlainly(heading);
        Kind kind = Kind::Exact;
        for (std::size_t i = 0; i < rows.size() && kind == Kind::Exact && !isPlain; ++i)
            kind = hasRange(cell(rows[i]), heading) ? Kind::Bounds : kind;
        sheet.headings << amountHeadings(wording.titleWithUnit(heading), kind);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            if (isPlain) {
                sheet.rows[i].push_back({wording.plainText(cell(rows[i]), heading)});
            } else {
                addValueCells(sheet.rows[i], cell(rows[i]), heading, wording, kind);
            }
        }
    }
    return sheet;
}

}  // namespace

template <typename Result>
const Result* ResultChapters::resultOf(const Attempt<Result>& attempt) const {
    if (attempt.refusal) chapter_.say(tr("Not computed. %1").arg(translated(*attempt.refusal)));
    return attempt.result ? &*attempt.result : nullptr;
}

void ResultChapters::sayKind(Kind kind) const {
    chapter_.say(kind == Kind::Exact ? tr("These figures are exact.")
                 : kind == Kind::Bounds
                     ? tr("These figures are approximate. A range, or Low and High, gives certified bounds.")
                     : tr("These figures are estimates. A range, or Low and High, gives the 95% interval."),
                 Paragraph::Style::Note);
}

void ResultChapters::study(const StudyChapter& attempt) const {
    const studies::StudyResult* result = resultOf(attempt);
    if (!result) return;
    const Wording wording(View::Report, network_, result->kind);
    bool owesKind = result->method != Method::Auto;
    const auto sayKindOnce = [&] {
        if (std::exchange(owesKind, false)) sayKind(result->kind);
    };
    Sheet figures{{}, QStringList{tr("Figure")} + amountHeadings(tr("Value"), result->kind)};
    const auto addFigures = [&] {
        if (figures.rows.empty()) return;
        chapter_.add({{}, figures.headings, std::exchange(figures.rows, {})});
        sayKindOnce();
    };
    for (const studies::StudyResult::Block& block : result->blocks) {
        if (const auto* figure = std::get_if<studies::Figure>(&block)) {
            const auto& [heading, value] = *figure;
            if (wording.shows(heading) && !wording.text(value, heading).isEmpty())
                addValueCells(figures.rows.emplace_back(SheetRow{{wording.titleWithUnit(heading)}}), value,
                              heading, wording, result->kind);
            continue;
        }
        addFigures();
        if (const auto* table = std::get_if<studies::Table>(&block)) addTable(*table, wording, sayKindOnce);
        if (const auto* note = std::get_if<studies::Note>(&block);
            note != nullptr && !wording.of(note->text).isEmpty())
            chapter_.say(wording.of(note->text),
                         note->isAside ? Paragraph::Style::Note : Paragraph::Style::Body);
    }
    addFigures();
    // The warnings of a method stand among the assumptions.
    if (result->method != Method::Auto || chapter_.blocks.empty()) return;
    for (const Message& warning : result->warnings) chapter_.say(translated(warning), Paragraph::Style::Note);
}

void ResultChapters::addTable(const studies::Table& table, const Wording& wording,
                              const std::function<void()>& afterIt) const {
    if (!wording.shows(table.heading)) return;
    if (table.rows == 0) {
        if (const QString none = wording.of(table.heading.none); !none.isEmpty()) chapter_.say(none);
        return;
    }
    const std::vector<std::size_t> rows = orderOf(table);
    const bool isExcerpt = table.excerpt && table.rows > table.excerpt->first;
    Sheet printed = sheetOf(table, std::span(rows).first(isExcerpt ? table.excerpt->first : table.rows),
                            wording, Medium::Pages);
    if (isExcerpt) printed.title = translated(table.excerpt->second);
    const auto chart = drawnChartOf(table, wording);
    if (chart) chapter_.blocks.emplace_back(drawnIllustration(chart, translated(table.chart.title)));
    if (!chart || isExcerpt) chapter_.add(std::move(printed), Medium::Pages);
    chapter_.add(sheetOf(table, rows, wording, Medium::Cells), Medium::Cells);
    afterIt();
    if (table.chart.shape != studies::ChartHint::Shape::Ranking || table.chart.title.pattern.empty()) return;
    const studies::Column& measure = *rankingColumns(table).at(0);
    chapter_.blocks.emplace_back(
        networkDrawing(facts_, translated(table.chart.title), heatOf(table, measure, network_.unit)));
}

void ResultChapters::curve() const {
    const Curve* result = resultOf(facts_.curve);
    if (!result) return;
    if (charts_.otherForm) chapter_.blocks.emplace_back(*charts_.otherForm);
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

void ResultChapters::comparisons() const {
    if (network_.pinnedCurves.empty()) return;
    if (charts_.comparison) chapter_.blocks.emplace_back(*charts_.comparison);
    std::vector<PinnedCurve> variants = network_.pinnedCurves;
    variants.insert(variants.begin(), pinOf(tr("This network").toStdString(), network_, {}, facts_.solution));
    Kind kind = Kind::Exact;
    for (const PinnedCurve& variant : variants) kind = std::max(kind, variant.answerKind);

    Sheet sheet{{},
                QStringList{tr("Variant"), withUnit(tr("Demand"), network_.unit), tr("Reliability")} +
                        amountHeadings(tr("Unreliability"), kind)
                    << tr("Result")};
    for (const PinnedCurve& variant : variants) {
        SheetRow& row =
            sheet.rows.emplace_back(SheetRow{textCell(variant.name), capacityCell(variant.demand)});
        if (!variant.answer) continue;
        row.push_back(reliabilityCell(*variant.answer));
        addAmountCells(row, Amount::unreliabilityOf(*variant.answer), kind);
        row.push_back({kindText(variant.answerKind)});
    }
    chapter_.add(std::move(sheet));
    chapter_.say(tr("A pinned variant has the demand and the figures that it had when it was pinned."),
                 Paragraph::Style::Note);
}

}  // namespace flowrel
