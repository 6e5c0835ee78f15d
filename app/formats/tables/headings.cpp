#include "app/formats/tables/headings.h"

#include <QSet>
#include <algorithm>
#include <set>

#include "app/formats/io/file_io.h"
#include "app/formats/raw/fields.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

constexpr std::size_t rowsSearched = 60;

bool holdsNumber(const RawCell& cell) {
    const auto number = parseWrittenNumber(cell.text);
    return number && (number->unit.isEmpty() || number->unit == "%");
}

bool isRepeatOf(const RawRow& one, const RawRow& other) {
    return std::ranges::equal(one.cells, other.cells, {}, &RawCell::text, &RawCell::text);
}

/// The fields that the row's cells could head, with their columns.
std::map<Field, int> fieldsHeaded(const RawRow& row, Part part, const ImportOptions& options) {
    constexpr std::size_t cellsTried = 200;
    const auto chosen = options.columns.find(part);
    std::map<Field, int> fields;
    for (const RawCell& cell : std::span(row.cells).first(std::min(cellsTried, row.cells.size()))) {
        if (cell.text.size() > 200) continue;
        const Heading heading(cell.text);
        for (const Field field : factsOf(part).fields) {
            const bool isChosen = chosen != options.columns.end() && chosen->second.contains(field) &&
                                  chosen->second.at(field).compare(cell.text, Qt::CaseInsensitive) == 0;
            if ((isChosen || headingRank(part, field, heading)) &&
                fields.try_emplace(field, cell.column).second)
                break;
        }
    }
    return fields;
}

class TableBuilder {
public:
    TableBuilder(const Grid& grid, std::span<const GridRow> rows, Part part, const ImportOptions& options,
                 Notes& notes)
        : grid_(grid), rows_(rows), part_(part), options_(options), notes_(notes) {
        table_.origin = grid.origin;
        table_.isWorksheet = grid.separator.isNull();
        table_.prefersPoint = grid.separator == u',' || grid.separator == u' ';
    }

    RawTable build() {
        if (rows_.empty()) return table_;
        const bool isChosen = options_.headerRow && part_ == Part::Arcs;
        const auto [place, isHeaded] = isChosen ? chosenStart(*options_.headerRow) : likeliestStart();
        for (const GridRow& title : rows_.first(place)) {
            notes_.list(Text::tr("These rows above the table were skipped: %1."), title.cells[0].text,
                        NoteKind::Unread);
        }
        rows_ = rows_.subspan(place);
        if (isHeaded) takeHeadings();
        if (isHeaded && hasRowNames()) {
            names_.prepend({});
            notes_.add(Text::tr(
                "The first cell of each row was taken for a row name with no heading, as R writes it."));
        }
        int width = static_cast<int>(names_.size());
        for (const GridRow& row : rows_) {
            if (!isHeaded || table_.isWorksheet) width = std::max(width, row.cells.back().column + 1);
        }
        for (int column = 0; column < width; ++column) {
            table_.addColumn(names_.value(column).isEmpty() ? u'#' + QString::number(column + 1)
                                                            : names_[column]);
        }
        if (!grid_.merged.empty()) spreadMergedCells();
        for (const GridRow& row : rows_) addRow(row);
        return std::move(table_);
    }

private:
    struct Start {
        std::size_t place = 0;
        bool isHeaded = false;
    };

    [[nodiscard]] Start chosenStart(int line) const {
        if (line == 0) return {};
        const auto row = std::ranges::find(rows_, line, &GridRow::line);
        if (row == rows_.end()) throw errorAt(grid_.origin, line, Text::tr("There are no headings here."));
        return {static_cast<std::size_t>(row - rows_.begin()), true};
    }

    Start likeliestStart() {
        const auto first = rows_.first(std::min(rowsSearched, rows_.size()));
        std::size_t widest = 0;
        for (const GridRow& row : first) widest = std::max(widest, row.cells.size());
        std::optional<std::size_t> firstWide;
        std::size_t best = 0;
        int bestCount = 0;
        for (std::size_t i = 0; i < first.size(); ++i) {
            const std::vector<RawCell>& cells = first[i].cells;
            if (const int count = headingCount(first[i], part_, options_);
                count > bestCount && (cells.size() > 1 || widest == 1)) {
                std::tie(best, bestCount) = std::pair(i, count);
            }
            if (!firstWide && 2 * cells.size() > widest) firstWide = i;
        }
        // One usual word may be a node's name. Rows of data, unlike most headings, hold numbers.
        if (bestCount >= 2) return {best, true};
        const GridRow& top = first[*firstWide];
        // A node's name is soon used again, and a heading is not.
        const auto recurs = [&](const RawCell& cell) {
            return std::ranges::any_of(rows_.subspan(*firstWide + 1), [&](const GridRow& row) {
                return !isRepeatOf(top, row) && std::ranges::count(row.cells, cell.text, &RawCell::text) > 0;
            });
        };
        const auto names = std::span(top.cells).first(std::min<std::size_t>(top.cells.size(), 4));
        const bool isHeaded =
            std::ranges::none_of(top.cells, holdsNumber) && std::ranges::none_of(names, recurs);
        notes_.add(isHeaded ? Text::tr("Row %1 of %2 was taken for the headings (--header-row changes this).",
                                       top.line, toStd(grid_.origin))
                            : Text::tr("%1 was taken to have no headings (--header-row changes this).",
                                       toStd(grid_.origin)));
        return {*firstWide, isHeaded};
    }

    void takeHeadings() {
        headings_ = &rows_.front();
        rows_ = rows_.subspan(1);
        names_.resize(table_.isWorksheet ? headings_->cells.back().column + 1 : headings_->width);
        for (const RawCell& cell : headings_->cells) names_[cell.column] = cell.text.simplified();
        if (grid_.separator == u' ' && names_[0] == "#") names_.removeFirst();
        if (!rows_.empty() && continuesHeadings(rows_.front())) {
            for (const RawCell& cell : rows_.front().cells) {
                names_.resize(std::max<qsizetype>(names_.size(), cell.column + 1));
                QString& name = names_[cell.column];
                if (meansNothing(cell.text) || Heading(name).unit == Heading("x (" + cell.text + u')').unit)
                    continue;
                const bool isBracketed = cell.text.startsWith(u'(') || cell.text.startsWith(u'[');
                name = holdsNumber(cell) ? cell.text
                                         : name + (isBracketed ? u' ' + cell.text : " (" + cell.text + u')');
            }
            rows_ = rows_.subspan(1);
        }
    }

    /// Every row has one cell more than the headings. A stray separator could do that too, so the first cells
    /// must differ, and be quoted or count upwards.
    [[nodiscard]] bool hasRowNames() const {
        if (table_.isWorksheet || rows_.empty()) return false;
        QSet<QString> seen;
        qint64 last = 0;
        for (const GridRow& row : rows_) {
            const RawCell& first = row.cells[0];
            if (row.width != names_.size() + 1 || first.column != 0 || seen.contains(first.text))
                return false;
            seen << first.text;
            const qint64 number = first.text.toLongLong();
            if (!row.isQuoted && (grid_.separator == u',' || number <= std::exchange(last, number)))
                return false;
        }
        return std::ranges::any_of(rows_, [&](const GridRow& row) {
            return row.cells.back().column == headings_->cells.back().column + 1;
        });
    }

    /// A merged cell speaks for all the rows and columns that it covers. One that opens its row and runs
    /// across it is a remark or a total, though.
    void spreadMergedCells() {
        spread_.assign(rows_.begin(), rows_.end());
        rows_ = spread_;
        qsizetype work = 0;
        for (const MergedRange& range : grid_.merged) {
            const auto top = std::ranges::lower_bound(spread_, range.top, {}, &GridRow::line);
            if (top == spread_.end() || top->line != range.top) continue;
            const auto own = std::ranges::find(top->cells, range.left, &RawCell::column);
            if (own == top->cells.end()) continue;
            const int right = own == top->cells.begin()
                                  ? range.left
                                  : std::min<int>(range.right, table_.columns().size() - 1);
            RawCell cell = *own;
            for (auto row = top; row != spread_.end() && row->line <= range.bottom; ++row) {
                requireTableSize(0, work += right - range.left + 1, grid_.origin);
                for (cell.column = range.left; cell.column <= right; ++cell.column) {
                    const auto place =
                        std::ranges::lower_bound(row->cells, cell.column, {}, &RawCell::column);
                    if (place != row->cells.end() && place->column == cell.column) continue;
                    row->cells.insert(place, cell);
                    notes_.list(Text::tr("A merged cell was read in each row and column that it covers, "
                                         "under these headings: %1."),
                                table_.columns()[cell.column]);
                }
            }
        }
    }

    /// A row of units, or of the capacities under one heading that spans them. It names no arc or node.
    [[nodiscard]] bool continuesHeadings(const GridRow& row) const {
        std::optional<int> lastName;
        for (const auto& [field, column] : fieldsHeaded(*headings_, part_, options_)) {
            if (field <= Field::Node && field != Field::Direction)
                lastName = std::max(lastName.value_or(0), column);
        }
        if (!lastName || row.cells[0].column <= *lastName) return false;
        const auto numbers = std::ranges::count_if(row.cells, holdsNumber);
        const bool spans = std::ranges::any_of(
            row.cells, [this](const RawCell& cell) { return names_.value(cell.column).isEmpty(); });
        return numbers == 0 || (spans && numbers >= 2 && numbers == std::ssize(row.cells));
    }

    void addRow(const GridRow& row) {
        const QString& first = row.cells[0].text;
        const qsizetype width = table_.columns().size();
        if (headings_ && isRepeatOf(row, *headings_)) {
            return notes_.add(Text::tr("Rows that repeat the headings were skipped."));
        }
        const bool isComment = (first.startsWith(u'#') || first.startsWith("//")) &&
                               row.cells[0].column == 0 &&
                               (row.cells.size() == 1 || first.startsWith("# ") || first == "#");
        // A name may begin with "#" too, but then its row has all the table's cells.
        const bool isWholeRow =
            table_.isWorksheet || (row.width == width && width > 2 && grid_.separator != u' ');
        if (isComment && !isWholeRow && std::ranges::none_of(row.cells, holdsNumber)) {
            return notes_.list(Text::tr("These comments were skipped: %1."), first, NoteKind::Unread);
        }
        if (row.cells.back().column >= width || (grid_.separator == u' ' && row.width != width)) {
            throw table_.error(
                row,
                Text::tr(
                    "This row has %1 cells, and the table has %2 columns. A name or a number that holds the "
                    "separator needs quotation marks.",
                    row.width, width));
        }
        table_.add(row);
    }

    const Grid& grid_;
    std::span<const GridRow> rows_;
    std::vector<GridRow> spread_;
    Part part_;
    const ImportOptions& options_;
    Notes& notes_;
    const GridRow* headings_ = nullptr;
    QStringList names_;
    RawTable table_;
};

}  // namespace

int headingCount(const RawRow& row, Part part, const ImportOptions& options) {
    return static_cast<int>(fieldsHeaded(row, part, options).size());
}

bool headsArcs(std::span<const GridRow> rows, const ImportOptions& options) {
    return std::ranges::any_of(rows.first(std::min(rowsSearched, rows.size())), [&](const GridRow& row) {
        const auto fields = fieldsHeaded(row, Part::Arcs, options);
        return fields.contains(Field::From) && fields.contains(Field::To);
    });
}

RawTable tableUnderHeadings(const Grid& grid, std::span<const GridRow> rows, Part part,
                            const ImportOptions& options, Notes& notes) {
    return TableBuilder(grid, rows, part, options, notes).build();
}

}  // namespace flowrel
