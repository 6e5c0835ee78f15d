#include "app/charts/drawn_chart.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include "app/widgets/labels.h"

namespace flowrel {

void DrawnChart::paintOn(QPainter& painter, const QRectF& target, const Colours& colours) const {
    painter.save();
    QFont small = painter.font();
    small.setPixelSize(12);
    small.setBold(false);
    painter.setFont(small);
    painter.setPen(colours.ink);
    paint(painter, target, colours);
    painter.restore();
}

std::shared_ptr<const DrawnChart> drawnChartOf(const studies::Table& table, const Wording& wording) {
    if (table.rows == 0) return nullptr;
    if (table.chart.shape == studies::ChartHint::Shape::Calendar) return calendarOf(table, wording);
    return table.chart.shape == studies::ChartHint::Shape::Histogram ? histogramOf(table, wording) : nullptr;
}

DrawnChartView::DrawnChartView(const QString& name) {
    setAccessibleName(name);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void DrawnChartView::setChart(std::shared_ptr<const DrawnChart> chart) {
    chart_ = std::move(chart);
    update();
}

void DrawnChartView::paintPicture(QPainter& painter, const QRectF& target) {
    if (chart_) chart_->paintOn(painter, target, Colours::light());
}

void DrawnChartView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Colours::of(palette()).paper);
    if (chart_) chart_->paintOn(painter, rect(), Colours::of(palette()));
}

bool DrawnChartView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(readOutAt(help->pos())), this,
                       QRect(help->pos() - QPoint(1, 1), QSize(3, 3)));
    return true;
}

}  // namespace flowrel
