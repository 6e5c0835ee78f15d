#include "app/report/table_columns.h"

#include <numeric>

namespace flowrel {

bool columnHoldsNumbers(const Sheet& sheet, std::size_t column) {
    return std::ranges::any_of(
        sheet.rows, [&](const SheetRow& row) { return column < row.size() && row[column].number; });
}

std::vector<PageColumn> fitColumns(const Sheet& sheet, const Typeface& heading, const Typeface& cell,
                                   double room) {
    constexpr int lettersMeasured = 300;
    std::vector<PageColumn> columns;
    double wanted = 0;
    for (std::size_t c = 0; std::cmp_less(c, sheet.headings.size()); ++c) {
        double width = heading.widthOf(sheet.headings[static_cast<qsizetype>(c)]);
        for (const SheetRow& row : sheet.rows) {
            if (c < row.size()) width = std::max(width, cell.widthOf(row[c].text.left(lettersMeasured)));
        }
        columns.push_back({width + 1, columnHoldsNumbers(sheet, c)});
        wanted += width + 1;
    }
    if (wanted <= room) {
        const double spare = (room - wanted) / static_cast<double>(columns.size());
        for (std::size_t c = 0; c < columns.size(); ++c) {
            columns[c].width += spare;
            if (c + 1 < columns.size() && !columns[c + 1].holdsNumbers) columns[c].inset = spare / 2;
        }
        return columns;
    }
    // A number must not break, so numbers choose first.
    std::vector<std::size_t> order(columns.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {},
                      [&](std::size_t c) { return std::pair(!columns[c].holdsNumbers, columns[c].width); });
    constexpr double narrowest = 30;
    for (std::size_t i = 0; i < order.size(); ++i) {
        PageColumn& column = columns[order[i]];
        const auto left = static_cast<double>(order.size() - i);
        column.width =
            std::min(column.width, column.holdsNumbers ? std::max(room / left, room - narrowest * (left - 1))
                                                       : room / left);
        room -= column.width;
    }
    return columns;
}

}  // namespace flowrel
