#include "app/planning/study_charts.h"

#include <cmath>

#include "app/charts/reliability_scale.h"
#include "app/common/text.h"

namespace flowrel {
namespace {

double numberAt(const studies::Table& table, std::size_t column, std::size_t row) {
    return amountIn(table.columns[column].cell(row), {}).value_or(Amount()).value;
}

}  // namespace

PlotData linePlot(const studies::Table& table, const Wording& wording) {
    if (table.rows == 0) return {};
    std::vector<Figures> figures;
    for (std::size_t row = 0; row < table.rows; ++row)
        figures.push_back(std::get<Figures>(table.columns[1].cell(row)));
    const ReliabilityScale scale(figures);
    PlotData data{
        {wording.titleWithUnit(table.columns[0].heading), 0, 1.04 * numberAt(table, 0, table.rows - 1)},
        scale.axis()};
    PlotSeries line;
    PlotSeries band{PlotSeries::Style::Band, kindText(wording.kind())};
    std::map<double, QString> readOuts;
    for (std::size_t row = 0; row < table.rows; ++row) {
        const double x = numberAt(table, 0, row);
        line.points << QPointF(x, scale.heightOf(figures[row].unreliability));
        band.points << QPointF(x, scale.heightOf(figures[row].unreliabilityLow));
        band.lower << QPointF(x, scale.heightOf(figures[row].unreliabilityHigh));
        for (const auto& [heading, cell] : std::span(table.columns).first(2))
            readOuts[x] += wording.of(heading.title) + u' ' + wording.text(cell(row), heading) + u'\n';
    }
    if (wording.kind() != Kind::Exact) data.series.push_back(band);
    data.series.push_back(line);
    data.series.push_back({PlotSeries::Style::Dots, {}, 0, line.points});
    if (const auto& marker = table.chart.marker)
        data.series.push_back({PlotSeries::Style::Marker,
                               translated(marker->second),
                               0,
                               {{marker->first, data.y.low}, {marker->first, data.y.high}}});
    data.readOut = [readOuts](QPointF at) {
        return std::ranges::min_element(readOuts, {},
                                        [&](const auto& one) { return std::abs(one.first - at.x()); })
            ->second.trimmed();
    };
    return data;
}

void fillMap(HeatMap& map, const studies::Table& table, const Wording& wording) {
    HeatMap::Side x{wording.titleWithUnit(table.columns[0].heading)};
    HeatMap::Side y{wording.titleWithUnit(table.columns[1].heading)};
    std::vector<std::vector<Figures>> cells;
    for (std::size_t row = 0; row < table.rows; ++row) {
        if (row == 0 || numberAt(table, 0, row) != x.values.back().value) {
            x.values.push_back({numberAt(table, 0, row)});
            cells.emplace_back();
        }
        if (cells.size() == 1) y.values.push_back({numberAt(table, 1, row)});
        cells.back().push_back(std::get<Figures>(table.columns[2].cell(row)));
    }
    map.setCells(std::move(x), std::move(y), std::move(cells));
}

}  // namespace flowrel
