#include "app/formats/series/series_reader.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <cmath>

#include "app/formats/io/file_io.h"
#include "app/formats/raw/question.h"
#include "app/formats/series/time_columns.h"
#include "app/formats/series/time_stamp.h"
#include "app/formats/tables/grid.h"
#include "app/formats/text/units.h"

namespace flowrel {
namespace {

bool isSeriesValue(const QString& text) {
    const auto number = parseWrittenNumber(text);
    return number && (number->unit.isEmpty() || isPercent(number->unit));
}

bool isRowOfSeries(const GridRow& row) {
    const auto isUsual = [](const RawCell& cell) {
        return isSeriesValue(cell.text) || parseTimeStamp(cell.text);
    };
    const bool startsWell =
        isUsual(row.cells.front()) && (row.cells.size() > 1 || isSeriesValue(row.cells.front().text));
    // Headings may be numbers too, as those of areas are, but then the first is a word.
    return startsWell && std::ranges::any_of(row.cells, isSeriesValue, &RawCell::text);
}

std::size_t firstRowOfSeries(const Grid& grid) {
    const std::vector<GridRow>& rows = grid.rows;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const bool isNarrow =
            i + 1 < rows.size() && rows[i].cells.front().column > rows[i + 1].cells.front().column;
        const bool startsLikeNext = i + 1 < rows.size() && i > 0 &&
                                    rows[i].cells.front().text == rows[i + 1].cells.front().text &&
                                    std::ranges::any_of(rows[i].cells, isSeriesValue, &RawCell::text);
        if ((isRowOfSeries(rows[i]) && !isNarrow) || startsLikeNext) return i;
    }
    return rows.size();
}

/// The rows from `first` on, under the headings above them. A row of units joins its headings.
RawTable seriesUnderHeadings(Grid& grid, std::size_t first, qint64& headingLine, Notes& notes) {
    const auto areUnits = [](const GridRow& row) {
        return std::ranges::any_of(
                   row.cells,
                   [](const RawCell& cell) {
                       return isUnitWord(QString(cell.text).remove(QRegularExpression(R"([()\[\]])")));
                   }) &&
               std::ranges::all_of(row.cells, [](const RawCell& cell) { return cell.text.size() <= 16; });
    };
    const bool hasUnits = first > 1 && areUnits(grid.rows[first - 1]) &&
                          grid.rows[first - 2].cells.size() >= grid.rows[first - 1].cells.size();
    const std::size_t titles = first - (hasUnits ? 2 : std::min<std::size_t>(first, 1));
    int width = 0;
    for (std::size_t i = first; i < grid.rows.size(); ++i)
        width = std::max(width, grid.rows[i].cells.back().column + 1);
    QStringList names(width);
    if (first > 0) {
        headingLine = grid.rows[titles].line;
        for (const RawCell& cell : grid.rows[titles].cells) {
            if (cell.column >= names.size()) names.resize(cell.column + 1);
            names[cell.column] = cell.text;
        }
    }
    for (const RawCell& cell : hasUnits ? grid.rows[first - 1].cells : std::vector<RawCell>()) {
        if (cell.column < names.size())
            names[cell.column] += " (" + QString(cell.text).remove(QRegularExpression(R"([()\[\]])")) + u')';
    }
    if (titles > 0)
        notes.add(
            Text::tr("In %1, the rows above row %2 were taken for titles.", toStd(grid.origin), headingLine),
            NoteKind::Unread);
    RawTable table;
    table.origin = grid.origin;
    table.isWorksheet = !grid.sheet.isEmpty();
    table.prefersPoint = grid.separator != u';';
    for (int column = 0; column < names.size(); ++column)
        table.addColumn(names[column].isEmpty() ? u'#' + QString::number(column + 1) : names[column]);
    for (std::size_t i = first; i < grid.rows.size(); ++i) table.add(std::move(grid.rows[i]));
    return table;
}

class SeriesValues {
public:
    SeriesValues(const RawTable& table, const TimeColumns& time, std::optional<QChar> mark)
        : table_(table), time_(time), mark_(mark) {}

    /// None for a column of words.
    std::optional<SeriesColumn> read(int column) {
        static const QRegularExpression bracketed(R"(^(.+?)\s*[(\[]([^()\[\]]*)[)\]]$)");
        static const QRegularExpression lastWord(R"(^(.+?)[ _]([^ _]+)$)");
        const std::vector<RawRow>& rows = table_.rows();
        if (std::ranges::none_of(rows,
                                 [&](const RawRow& row) { return isSeriesValue(table_.text(row, column)); }))
            return {};
        SeriesColumn series{table_.columns()[column], table_.columns()[column]};
        for (const auto& match : {bracketed.match(series.heading), lastWord.match(series.heading)}) {
            const QString unit = match.captured(2).trimmed();
            if (series.unit.isEmpty() && match.hasMatch() &&
                (isUnitWord(unit) || isPercent(unit) || unit == "pu" || unit == "p.u."))
                std::tie(series.name, series.unit) = std::pair(match.captured(1), unit);
        }
        series.values.reserve(rows.size());
        for (const RawRow& row : rows) series.values.push_back(valueAt(row, column, series.unit));
        if (time_.runsBackwards) std::ranges::reverse(series.values);
        return series;
    }

private:
    double valueAt(const RawRow& row, int column, QString& unit) {
        const RawCell* cell = table_.cell(row, column);
        const auto placed = [&](const Message& cause) {
            return table_.error(row, Text::tr("“%1” under “%2”: %3", excerpt(cell ? cell->text : QString()),
                                              excerpt(table_.columns()[column]), cause));
        };
        if (!cell || meansNothing(cell->text))
            throw placed(Text::tr("A value is missing, and nothing is filled in."));
        const auto number = parseWrittenNumber(cell->text);
        if (!number || !std::isfinite(number->value) || !(number->unit.isEmpty() || isPercent(number->unit)))
            throw placed(Text::tr("This is not a number."));
        if (number->value < 0) throw placed(Text::tr("This cannot be negative."));
        if (!number->unit.isEmpty() && &row == &table_.rows().front()) unit = "%";
        if (!number->unit.isEmpty() && !isPercent(unit))
            throw placed(Text::tr("An amount is needed, not a percentage."));
        if (!number->grouped || cell->plain) return number->value;
        if (!mark_) mark_ = shownMark();
        if (mark_->isNull() && !(table_.prefersPoint && number->decimalMark == u'.'))
            throw whichDecimalMark(*number, placed);
        return mark_->isNull() || *mark_ == number->decimalMark ? number->value : *number->grouped;
    }

    /// Null unless the clear numbers agree on one.
    [[nodiscard]] QChar shownMark() const {
        std::set<QChar> marks;
        for (const RawRow& row : table_.rows()) {
            for (const RawCell& cell : row.cells) {
                const auto number = cell.plain || time_.columns.contains(cell.column)
                                        ? std::nullopt
                                        : parseWrittenNumber(cell.text);
                if (number && number->unit.isEmpty() && !number->grouped && !number->decimalMark.isNull())
                    marks.insert(number->decimalMark);
            }
        }
        return marks.size() == 1 ? *marks.begin() : QChar();
    }

    const RawTable& table_;
    const TimeColumns& time_;
    std::optional<QChar> mark_;
};

void requireNoBlankRows(const RawTable& table) {
    const auto gap = std::ranges::adjacent_find(
        table.rows(), [](const RawRow& a, const RawRow& b) { return b.line > a.line + 1; });
    if (gap != table.rows().end())
        throw table.error({gap->line + 1}, Text::tr("A value is missing, and nothing is filled in."));
}

SeriesTable seriesIn(Grid& grid, std::size_t first, const InputFile& file, Notes& notes) {
    SeriesTable series{grid.origin};
    const RawTable table = seriesUnderHeadings(grid, first, series.headingLine, notes);
    const TimeColumns time(table, notes);
    if (time.columns.empty()) requireNoBlankRows(table);
    if (time.runsBackwards)
        notes.add(Text::tr("%1 has its latest row first, and was read from the end.", toStd(table.origin)));
    series.lastLine = table.rows().back().line;
    series.stepHours = time.stepHours;
    series.start = time.start;
    SeriesValues values(table, time, file.options.decimalMark);
    for (int column = 0; column < table.columns().size(); ++column) {
        if (time.columns.contains(column)) continue;
        if (auto read = values.read(column)) {
            series.columns.push_back(std::move(*read));
        } else {
            notes.list(
                Text::tr("These columns of %1 hold no numbers, and were not read: %2.", toStd(table.origin)),
                table.columns()[column], NoteKind::Unread);
        }
    }
    if (series.columns.empty())
        throw errorIn(table.origin, Text::tr("It has no column of numbers beside its times."));
    if (first == 0 && series.columns.size() == 1)
        series.columns[0].name = QFileInfo(file.name).completeBaseName();
    return series;
}

Grid delimitedSeries(InputFile& file, Notes& notes) {
    ImportOptions options = file.options;
    Notes trial;
    Grid grid = readDelimited(file.text(), Part::Demands, options, trial);
    // A lone column's decimal commas look like separators.
    const bool isLone = grid.rows.size() > 1 && grid.rows.front().width == 1 && isRowOfSeries(grid.rows[1]) &&
                        !parseTimeStamp(grid.rows[1].cells[0].text) &&
                        std::ranges::all_of(grid.rows, [](const GridRow& row) { return row.width <= 2; });
    const bool hasNoHeadings =
        grid.separator == u',' && !grid.rows.empty() &&
        std::ranges::all_of(grid.rows, [](const GridRow& row) {
            return row.width <= 2 && std::ranges::all_of(row.cells, [](const RawCell& cell) {
                       return std::ranges::all_of(cell.text, [](QChar c) { return c.isDigit(); });
                   });
        });
    if (options.separator || grid.separator != u',' || !(isLone || hasNoHeadings)) return grid;
    if (hasNoHeadings && std::ranges::all_of(grid.rows, [](const GridRow& row) { return row.width == 1; }))
        return grid;
    if (hasNoHeadings)
        notes.doubt(
            Text::tr("%1 has no headings, and its commas were taken to be decimal.", toStd(file.name)));
    options.separator = u';';
    return readDelimited(file.text(), Part::Demands, options, notes);
}

}  // namespace

std::vector<SeriesTable> readSeries(InputFile& file, Notes& notes) {
    std::vector<Grid> grids;
    if (isWorkbook(file)) {
        grids = readWorkbook(file, notes);
    } else {
        grids.push_back(delimitedSeries(file, notes));
    }
    std::vector<SeriesTable> tables;
    for (Grid& grid : grids) {
        const std::size_t first = firstRowOfSeries(grid);
        if (first < grid.rows.size() && !grid.isHidden) {
            tables.push_back(seriesIn(grid, first, file, notes));
        } else if (!grid.rows.empty()) {
            notes.list(Text::tr("These tables were not read: %1."), grid.origin, NoteKind::Unread);
        }
    }
    if (tables.empty())
        throw errorIn(file.name, Text::tr("It has no rows of numbers. Profiles need a row for each step, and "
                                          "a column for each series."));
    return tables;
}

}  // namespace flowrel
