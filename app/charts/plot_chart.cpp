#include "app/charts/plot_chart.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QPainter>
#include <QScatterSeries>
#include <array>
#include <cmath>

#include "app/common/number_text.h"

namespace flowrel {
namespace {

/// Qt Charts reads all its texts as HTML.
QCategoryAxis* chartAxis(const PlotAxis& spec, double ticks, const Colours& colours, const QFont& font) {
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setStartValue(spec.low - (spec.high - spec.low));
    for (const double tick : ticksOf(spec, ticks)) {
        axis->append((spec.label ? spec.label(tick) : numberText(tick, 12)).toHtmlEscaped(), tick);
    }
    axis->setTruncateLabels(false);
    axis->setTitleText(spec.title.toHtmlEscaped());
    axis->setTitleFont(font);
    axis->setLabelsFont(font);
    axis->setTitleBrush(colours.ink);
    axis->setLabelsBrush(colours.faintInk);
    axis->setGridLineColor(colours.grid);
    axis->setLinePenColor(colours.arc);
    return axis;
}

QAbstractSeries* chartSeries(const PlotSeries& spec, const Colours& colours) {
    const QColor colour = colours.series(spec.colour);
    if (spec.style == PlotSeries::Style::Dots) {
        auto* dots = new QScatterSeries;
        dots->setMarkerSize(spec.name.isEmpty() ? 7 : 11);
        dots->setBrush(colour);
        dots->setPen(QPen(colours.paper, 1));
        dots->replace(spec.points);
        return dots;
    }
    auto* line = new QLineSeries;
    line->replace(spec.points);
    if (spec.style == PlotSeries::Style::Marker) {
        line->setPen(spec.colour > 0 ? QPen(colour, 1.5, Qt::DotLine) : QPen(colours.ink, 1, Qt::DashLine));
        return line;
    }
    if (spec.style == PlotSeries::Style::Line) {
        constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
        line->setPen(QPen(colour, 2, dashes[spec.colour % dashes.size()]));
        return line;
    }
    auto* area = new QAreaSeries(line, new QLineSeries);
    area->upperSeries()->setParent(area);
    area->lowerSeries()->setParent(area);
    area->lowerSeries()->replace(spec.lower);
    area->setPen(QPen(Qt::transparent, 0));
    area->setBrush(withAlpha(colour, spec.style == PlotSeries::Style::Band ? 70 : 220));
    return area;
}

/// `size` decides how many ticks the axes get.
void fillChart(QChart& chart, const PlotData& data, const Colours& colours, QFont font, QSizeF size) {
    font.setPixelSize(12);
    chart.setBackgroundBrush(colours.paper);
    chart.setBackgroundRoundness(0);
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    chart.setMargins({2, 4, 10, 2});
    QLegend* legend = chart.legend();
    legend->setLabelColor(colours.ink);
    legend->setMarkerShape(QLegend::MarkerShapeFromSeries);
    legend->layout()->setContentsMargins(0, 0, 0, 0);
    legend->hide();
    if (data.series.empty()) return;

    QCategoryAxis* x = chartAxis(data.x, size.width() / 70, colours, font);
    QCategoryAxis* y = chartAxis(data.y, size.height() / 45, colours, font);
    // On a low chart, a title loses its remark in brackets before it is cut short.
    if (QFontMetricsF(font).horizontalAdvance(data.y.title) > size.height() - 85)
        y->setTitleText(data.y.title.section(" (", 0, 0).toHtmlEscaped());
    chart.addAxis(x, Qt::AlignBottom);
    chart.addAxis(y, Qt::AlignLeft);
    for (const PlotSeries& spec : data.series) {
        QAbstractSeries* series = chartSeries(spec, colours);
        series->setName(spec.name.toHtmlEscaped());
        chart.addSeries(series);
        series->attachAxis(x);
        series->attachAxis(y);
        for (QLegendMarker* marker : legend->markers(series)) {
            marker->setVisible(!spec.name.isEmpty());
            if (auto* area = qobject_cast<QAreaSeries*>(series)) {
                marker->setShape(QLegend::MarkerShapeRectangle);
                marker->setBrush(area->brush());
                marker->setPen(area->pen());
            }
        }
        if (!spec.name.isEmpty()) legend->show();
    }
    // Set last, so that the legend measures its entries anew.
    legend->setFont(font);
    x->setRange(data.x.low, data.x.high);
    y->setRange(data.y.low, data.y.high);
}

QVariantList frameOf(const PlotData& data, const Colours& colours, const QFont& font, QSizeF size) {
    QVariantList frame{colours.paper, font, size, QLocale()};
    for (const PlotAxis* axis : {&data.x, &data.y}) {
        // As text, since QVariant compares numbers only roughly.
        frame << axis->title << QString::number(axis->low, 'g', 17) << QString::number(axis->high, 'g', 17)
              << axis->leastStep;
        for (const double tick : ticksOf(*axis, size.height() / 45))
            frame << (axis->label ? axis->label(tick) : QString());
    }
    for (const PlotSeries& series : data.series)
        frame << static_cast<int>(series.style) << series.name << series.colour;
    return frame;
}

void replacePoints(QChart& chart, const PlotData& data) {
    const QList<QAbstractSeries*> shown = chart.series();
    for (int i = 0; i < shown.size(); ++i) {
        if (auto* area = qobject_cast<QAreaSeries*>(shown[i])) {
            area->upperSeries()->replace(data.series[i].points);
            area->lowerSeries()->replace(data.series[i].lower);
        } else {
            static_cast<QXYSeries*>(shown[i])->replace(data.series[i].points);
        }
    }
}

}  // namespace

std::vector<double> ticksOf(const PlotAxis& axis, double wanted) {
    const double rough = std::max(axis.leastStep, (axis.high - axis.low) / std::max(2.0, wanted));
    if (!std::isnormal(rough)) return {};
    const double decade = std::pow(10.0, std::floor(std::log10(rough)));
    const double ratio = rough / decade;
    const double step = decade * (ratio <= 1 ? 1 : (ratio <= 2 ? 2 : (ratio <= 5 ? 5 : 10)));
    std::vector<double> ticks;
    const double first = std::ceil(axis.low / step - 1e-9);
    for (int i = 0; i < 100 && (first + i) * step <= axis.high; ++i)
        ticks.push_back((first + i) * step + 0.0);
    return ticks;
}

QRectF PlotChart::paint(QPainter& painter, const QRectF& target, const PlotData& data, const Colours& colours,
                        const QFont& font) {
    if (QVariantList frame = frameOf(data, colours, font, target.size()); frame == frame_) {
        replacePoints(*chart_, data);
    } else {
        frame_ = std::move(frame);
        delete chart_;
        chart_ = new QChart;
        fillChart(*chart_, data, colours, font, target.size());
        scene_.setItemIndexMethod(QGraphicsScene::NoIndex);
        scene_.addItem(chart_);
        chart_->resize(target.size());
        // Axes learn the width of their labels only from a first layout.
        for (int pass = 0; pass < 2; ++pass) {
            chart_->layout()->invalidate();
            chart_->layout()->activate();
        }
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    scene_.render(&painter, target, QRectF(QPointF(), target.size()));
    painter.restore();
    return chart_->plotArea();
}

}  // namespace flowrel
