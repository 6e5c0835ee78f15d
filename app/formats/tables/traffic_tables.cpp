#include "app/formats/tables/traffic_tables.h"

#include <QRegularExpression>
#include <QSet>

#include "app/formats/io/file_io.h"
#include "app/formats/text/scanner.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

bool isTotal(const QString& name) {
    static const QStringList words{"total", "sum", "summe", "合计"};
    return words.contains(name, Qt::CaseInsensitive);
}

/// Whether most of the names along this row stand at the start of the rows below it.
bool headsMatrix(std::span<const GridRow> rows) {
    // A row of a list may look like one, but has a node in the corner.
    const RawCell& corner = rows.front().cells.front();
    if (corner.column == 0 && corner.text.toDouble() != 0) return false;
    QSet<QString> origins;
    for (const GridRow& row : rows.subspan(1))
        origins << (row.cells.front().column == 0 ? row.cells.front().text : QString());
    const auto across =
        std::ranges::count_if(rows.front().cells, [](const RawCell& cell) { return cell.column > 0; });
    const auto named = std::ranges::count_if(rows.front().cells, [&](const RawCell& cell) {
        return cell.column > 0 && origins.contains(cell.text);
    });
    const bool isSquare =
        std::abs(across - (std::ssize(rows) - 1)) <= 1 + across / 2 && origins.size() == std::ssize(rows) - 1;
    return isSquare && named >= 2 && 2 * named > across;
}

}  // namespace

std::optional<RawTable> trafficOfMatrix(const Grid& grid, std::span<const GridRow> rows, Notes& notes) {
    constexpr std::size_t mostTitles = 10;
    std::size_t first = 0;
    while (first < std::min(mostTitles, rows.size()) && !headsMatrix(rows.subspan(first))) ++first;
    if (first == std::min(mostTitles, rows.size())) return {};
    const auto isFull = [&](const GridRow& title) {
        return title.cells.size() >= std::max<std::size_t>(3, rows[first].cells.size());
    };
    if (std::ranges::any_of(rows.first(first), isFull)) return {};
    RawTable list;
    list.origin = grid.origin;
    list.isWorksheet = !grid.sheet.isEmpty();
    list.prefersPoint = grid.separator != u';';
    QHash<int, QString> destinations;
    for (const RawCell& cell : rows[first].cells) destinations[cell.column] = cell.text;
    const QSet<QString> known(destinations.cbegin(), destinations.cend());
    for (const GridRow& row : rows.subspan(first + 1)) {
        if (row.cells.front().column != 0) throw list.error(row, Text::tr("The node's name is missing."));
        if (!isTotal(row.cells.front().text) && !known.contains(row.cells.front().text))
            notes.doubt(
                Text::tr("These nodes have a row of the matrix but no column, so nothing goes to them: %1."),
                row.cells.front().text);
        for (const RawCell& cell : std::span(row.cells).subspan(1)) {
            if (!destinations.contains(cell.column))
                throw list.error(row, Text::tr("“%1” stands under no destination.", excerpt(cell.text)));
            if (isTotal(row.cells.front().text) || isTotal(destinations[cell.column])) continue;
            if (meansNothing(cell.text)) {
                if (cell.text.front().isLetter() && row.cells.front().text != destinations[cell.column])
                    notes.doubt(
                        Text::tr("These pairs have no number in the matrix, and were given no traffic: %1."),
                        row.cells.front().text + " → " + destinations[cell.column]);
                continue;
            }
            list.add(row.line, {{Field::From, row.cells.front().text},
                                {Field::To, destinations[cell.column]},
                                {Field::Demand, cell.text, cell.plain}});
        }
    }
    notes.add(
        Text::tr("%1 was read as a matrix of traffic from the node of each row to that of each column, "
                 "without any totals.",
                 toStd(grid.origin)));
    return list;
}

std::optional<RawTable> trafficOfTrips(InputFile& file) {
    if (!file.holds(R"(^\h*+origin\h++\d++\h*+$)")) return {};
    static const QRegularExpression origin(R"(^origin\s+(\d+)$)", QRegularExpression::CaseInsensitiveOption);
    RawTable list;
    list.origin = file.name;
    QString from;
    forEachLine(file.text(), [&](const TextLine& line) {
        if (line.text.startsWith(u'<') || line.text.startsWith(u'~')) return;
        if (const auto match = origin.match(line.text.trimmed()); match.hasMatch()) {
            from = match.captured(1);
            return;
        }
        for (const QString& entry : line.text.split(u';')) {
            if (entry.trimmed().isEmpty()) continue;
            if (from.isEmpty() || entry.count(u':') != 1)
                throw line.error(
                    Text::tr("This line must have the form “%1”.", std::string("NODE : TRIPS;")));
            const QString trips = entry.section(u':', 1).trimmed();
            list.add(line.number, {{Field::From, from},
                                   {Field::To, entry.section(u':', 0, 0).trimmed()},
                                   {Field::Demand, trips, isPlainNumber(trips)}});
        }
    });
    return list;
}

}  // namespace flowrel
