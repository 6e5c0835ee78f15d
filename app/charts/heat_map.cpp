#include "app/charts/heat_map.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>
#include <algorithm>
#include <cmath>

#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_text.h"

namespace flowrel {
namespace {

constexpr double mapLine = 17;

double widestLabel(const QFontMetricsF& metrics, const std::vector<Capacity>& values) {
    double widest = 0;
    for (const Capacity value : values)
        widest = std::max(widest, metrics.horizontalAdvance(capacityText(value)));
    return widest;
}

/// Three decimals or so, but never a 0 or a 1 that is not one.
QString briefReliability(const Figures& figures) {
    if (figures.unreliability <= 0 || figures.unreliability >= 0.01)
        return numberText(figures.reliability, figures.reliability < 0.1 ? 2 : 3);
    const int digits = 1 - static_cast<int>(std::floor(std::log10(figures.unreliability)));
    return digits > 12 ? reliabilityText(figures) : numberText(1 - figures.unreliability, digits);
}

}  // namespace

HeatMap::HeatMap(const QString& name, QWidget* parent) : QWidget(parent) {
    setAccessibleName(name);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setStatusTip(tr("Rest the pointer on a cell to read its figures."));
}

void HeatMap::setCells(Side x, Side y, std::vector<std::vector<Figures>> cells) {
    x_ = std::move(x);
    y_ = std::move(y);
    cells_ = std::move(cells);
    double least = 1;
    for (const std::vector<Figures>& column : cells_) {
        for (const Figures& cell : column) {
            if (cell.unreliability > 0) least = std::min(least, cell.unreliability);
        }
    }
    // On a linear scale, all the cells of a sound network would look alike.
    nines_ = least < 0.01 ? std::min(12, static_cast<int>(std::ceil(-std::log10(least)))) : 0;
    update();
}

double HeatMap::shadeOf(const Figures& figures) const {
    if (nines_ == 0 || figures.unreliability <= 0) return figures.unreliability;
    return 1 + std::log10(figures.unreliability) / nines_;
}

QFont HeatMap::labelFont() const {
    QFont small = font();
    small.setPixelSize(12);
    return small;
}

QRectF HeatMap::gridIn(const QRectF& target) const {
    return target.adjusted(mapLine + 10 + widestLabel(QFontMetricsF(labelFont()), y_.values), 2.5 * mapLine,
                           -10, -2 * mapLine - 4);
}

QRectF HeatMap::cellIn(const QRectF& grid, int column, int row) const {
    const QSizeF size(grid.width() / x_.values.size(), grid.height() / y_.values.size());
    return {QPointF(grid.left() + column * size.width(), grid.bottom() - (row + 1) * size.height()), size};
}

QString HeatMap::readOutAt(QPointF point) const {
    const QRectF grid = gridIn(rect());
    for (int column = 0; column < std::ssize(cells_); ++column) {
        for (int row = 0; row < std::ssize(cells_[column]); ++row) {
            if (!cellIn(grid, column, row).contains(point)) continue;
            return QStringList{x_.title + ": " + capacityText(x_.values[column]),
                               y_.title + ": " + capacityText(y_.values[row]),
                               tr("Reliability %1").arg(markedReliability(cells_[column][row])),
                               tr("Unreliability %1").arg(unreliabilityText(cells_[column][row]))}
                .join(u'\n');
        }
    }
    return {};
}

void HeatMap::paintCells(QPainter& painter, const QRectF& grid, const Colours& colours) const {
    QFont tiny = labelFont();
    tiny.setPixelSize(10);
    painter.setFont(tiny);
    const QRectF any = cellIn(grid, 0, 0);
    const bool figuresFit = std::ranges::all_of(cells_, [&](const std::vector<Figures>& column) {
        return std::ranges::all_of(column, [&](const Figures& cell) {
            return any.height() > 13 &&
                   QFontMetricsF(tiny).horizontalAdvance(briefReliability(cell)) < any.width() - 2;
        });
    });
    for (int column = 0; column < std::ssize(cells_); ++column) {
        for (int row = 0; row < std::ssize(cells_[column]); ++row) {
            const Figures& cell = cells_[column][row];
            const QRectF box = cellIn(grid, column, row).adjusted(0.5, 0.5, -0.5, -0.5);
            const bool isImpossible = cell.reliability <= 0 && cell.unreliabilityLow >= 1;
            const QColor fill = isImpossible ? colours.grid : heatColour(shadeOf(cell));
            painter.fillRect(box, fill);
            painter.setPen(isImpossible ? colours.faintInk
                                        : QColor(qGray(fill.rgb()) < 135 ? Qt::white : Qt::black));
            if (figuresFit || isImpossible) painter.drawText(box, Qt::AlignCenter, briefReliability(cell));
        }
    }
}

void HeatMap::paintAxes(QPainter& painter, const QRectF& target) const {
    const QRectF grid = gridIn(target);
    const QFontMetricsF metrics(labelFont());
    const QRectF any = cellIn(grid, 0, 0);
    const int across = 1 + static_cast<int>((widestLabel(metrics, x_.values) + 8) / any.width());
    for (int column = 0; column < std::ssize(x_.values); column += across) {
        painter.drawText(QRectF(cellIn(grid, column, 0).center().x() - 50, grid.bottom(), 100, mapLine),
                         Qt::AlignCenter, capacityText(x_.values[column]));
    }
    for (int row = 0; row < std::ssize(y_.values); row += 1 + static_cast<int>(14 / any.height())) {
        painter.drawText(QRectF(target.left(), cellIn(grid, 0, row).center().y() - mapLine,
                                grid.left() - target.left() - 4, 2 * mapLine),
                         Qt::AlignRight | Qt::AlignVCenter, capacityText(y_.values[row]));
    }
    painter.drawText(QRectF(grid.left(), grid.bottom() + mapLine, grid.width(), mapLine), Qt::AlignCenter,
                     metrics.elidedText(x_.title, Qt::ElideMiddle, grid.width()));
    painter.save();
    painter.translate(target.left() + 2, grid.bottom());
    painter.rotate(-90);
    painter.drawText(QRectF(0, 0, grid.height(), mapLine), Qt::AlignCenter,
                     metrics.elidedText(y_.title, Qt::ElideMiddle, grid.height()));
    painter.restore();
}

void HeatMap::paintKey(QPainter& painter, const QRectF& target) const {
    const QFontMetricsF metrics(labelFont());
    const QString title = tr("Reliability");
    QRectF bar(target.left() + 16 + metrics.horizontalAdvance(title), target.top() + 8, 0, 11);
    bar.setRight(target.right() - 10);
    painter.drawText(QRectF(target.left() + 6, bar.top() - 3, bar.left(), mapLine), Qt::AlignVCenter, title);
    QLinearGradient gradient(bar.topRight(), bar.topLeft());
    for (int stop = 0; stop <= 3; ++stop) gradient.setColorAt(stop / 3.0, heatColour(stop / 3.0));
    painter.fillRect(bar, gradient);
    const int steps = nines_ == 0 ? 2 : nines_;
    double freeUpTo = target.right();
    for (int step = steps; step >= 0; --step) {
        const double reliability = nines_ == 0 ? step / 2.0 : 1 - std::pow(10.0, -step);
        const QString text = numberText(reliability, 12);
        const double width = metrics.horizontalAdvance(text);
        const double x = bar.left() + bar.width() * step / steps;
        const double left = std::min(x - width / 2, bar.right() - width);
        if (left + width > freeUpTo) continue;
        freeUpTo = left - 8;
        painter.drawLine(QLineF(x, bar.bottom(), x, bar.bottom() + 3));
        painter.drawText(QPointF(left, bar.bottom() + 15), text);
    }
}

void HeatMap::paintMap(QPainter& painter, const QRectF& target, const Colours& colours) const {
    if (cells_.empty() || gridIn(target).isEmpty()) return;
    painter.save();
    paintCells(painter, gridIn(target), colours);
    painter.setFont(labelFont());
    painter.setPen(colours.ink);
    paintAxes(painter, target);
    paintKey(painter, target);
    painter.restore();
}

void HeatMap::paintPicture(QPainter& painter, const QRectF& target) {
    paintMap(painter, target, Colours::light());
}

void HeatMap::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Colours::of(palette()).paper);
    paintMap(painter, rect(), Colours::of(palette()));
}

bool HeatMap::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(readOutAt(help->pos())), this,
                       QRect(help->pos() - QPoint(4, 4), QSize(8, 8)));
    return true;
}

}  // namespace flowrel
