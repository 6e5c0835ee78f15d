#include "app/charts/ranked_bars.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>
#include <algorithm>
#include <cmath>

#include "app/widgets/labels.h"

namespace flowrel {
namespace {

constexpr int barRowHeight = 19;
constexpr int barsTop = 26;

}  // namespace

RankedBars::RankedBars(const QString& name, QWidget* parent) : QWidget(parent) {
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void RankedBars::setBars(QString title, std::vector<Bar> bars) {
    title_ = std::move(title);
    bars_ = std::move(bars);
    setCurrent(-1);
}

void RankedBars::setCurrent(int index) {
    current_ = index;
    setAccessibleDescription(index < 0 ? title_ : bars_[index].name + ": " + bars_[index].figure);
    update();
}

QRect RankedBars::rowOf(int index) const {
    return {0, barsTop + index * barRowHeight, width(), barRowHeight};
}

int RankedBars::countFitting(double height) const {
    const int rows = static_cast<int>(height - barsTop) / barRowHeight;
    // The last row then says how many are left out.
    return rows >= std::ssize(bars_) ? static_cast<int>(bars_.size()) : std::max(0, rows - 1);
}

int RankedBars::barAt(QPoint point) const {
    const int index = (point.y() - barsTop) / barRowHeight;
    return point.y() >= barsTop && index < countFitting(height()) ? index : -1;
}

void RankedBars::paintBars(QPainter& painter, const QRectF& target, const Colours& colours) const {
    if (bars_.empty()) return;
    painter.save();
    QFont small = font();
    small.setPixelSize(12);
    painter.setFont(small);
    const QFontMetricsF metrics(small);
    const int count = countFitting(target.height());
    double nameWidth = 0;
    double figureWidth = 0;
    double greatest = 0;
    double reach = 0;
    for (int i = 0; i < count; ++i) {
        nameWidth = std::max(nameWidth, metrics.horizontalAdvance(bars_[i].name) + 1);
        figureWidth = std::max(figureWidth, metrics.horizontalAdvance(bars_[i].figure) + 8);
        if (!std::isfinite(bars_[i].value)) continue;
        greatest = std::max(greatest, bars_[i].value);
        reach = std::max({reach, greatest, bars_[i].high});
    }
    reach = std::min(reach, 2 * greatest);
    const QRectF area = target.adjusted(6, 0, -6, 0);
    nameWidth = std::min(nameWidth, 0.48 * area.width());
    const double left = area.left() + nameWidth + 8;
    const auto lengthFor = [&](double value) {
        return value > 0 ? (area.right() - left - figureWidth) * (value < reach ? value / reach : 1) : 0;
    };
    painter.setPen(colours.ink);
    painter.drawText(QRectF(area.left(), area.top(), area.width(), barsTop), Qt::AlignCenter,
                     metrics.elidedText(title_, Qt::ElideRight, area.width()));
    QRectF row(area.left(), area.top() + barsTop, area.width(), barRowHeight);
    for (int i = 0; i < count; ++i, row.translate(0, barRowHeight)) {
        const Bar& bar = bars_[i];
        painter.drawText(QRectF(row.topLeft(), QSizeF(nameWidth, row.height())),
                         Qt::AlignRight | Qt::AlignVCenter,
                         metrics.elidedText(bar.name, Qt::ElideRight, nameWidth));
        painter.fillRect(QRectF(left, row.top() + 3, std::max(1.0, lengthFor(bar.value)), row.height() - 6),
                         heatColour(bar.value > 0 ? (bar.value < greatest ? bar.value / greatest : 1) : 0));
        double end = left + lengthFor(bar.value);
        if (bar.low < bar.high) {
            const double y = row.center().y();
            end = left + lengthFor(bar.high);
            painter.drawLine(QLineF(left + lengthFor(bar.low), y, end, y));
            for (const double x : {left + lengthFor(bar.low), end})
                painter.drawLine(QLineF(x, y - 3, x, y + 3));
        }
        painter.drawText(QRectF(end + 5, row.top(), figureWidth, row.height()), Qt::AlignVCenter, bar.figure);
    }
    if (count < std::ssize(bars_)) {
        painter.setPen(colours.faintInk);
        painter.drawText(row, Qt::AlignCenter, tr("The first %1 of %2").arg(count).arg(bars_.size()));
    }
    painter.restore();
}

void RankedBars::paintPicture(QPainter& painter, const QRectF& target) {
    paintBars(painter, target, Colours::light());
}

void RankedBars::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Colours colours = Colours::of(palette());
    painter.fillRect(rect(), colours.paper);
    if (current_ >= 0 && current_ < countFitting(height())) {
        painter.setPen(colours.accent);
        painter.setBrush(withAlpha(colours.accent, 30));
        painter.drawRect(rowOf(current_).adjusted(1, 0, -2, -1));
    }
    paintBars(painter, rect(), colours);
}

bool RankedBars::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int index = barAt(help->pos());
    QToolTip::showText(help->globalPos(), index < 0 ? QString() : plainToolTip(bars_[index].details), this,
                       rowOf(index));
    return true;
}

void RankedBars::mousePressEvent(QMouseEvent* event) {
    if (const int index = barAt(event->pos()); index >= 0) emit picked(index);
}

void RankedBars::keyPressEvent(QKeyEvent* event) {
    const int step = (event->key() == Qt::Key_Down) - (event->key() == Qt::Key_Up);
    if (step == 0 || countFitting(height()) == 0) {
        QWidget::keyPressEvent(event);
    } else {
        emit picked(std::clamp(current_ + step, 0, countFitting(height()) - 1));
    }
}

}  // namespace flowrel
