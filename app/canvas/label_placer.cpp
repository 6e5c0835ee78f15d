#include "app/canvas/label_placer.h"

#include <QLineF>
#include <algorithm>

namespace flowrel {
namespace {

constexpr double placerCell = 4;
constexpr int blockedCost = 1 << 16;

}  // namespace

LabelPlacer::LabelPlacer(const QRectF& area)
    : area_(area),
      columns_(static_cast<int>(area.width() / placerCell) + 1),
      rows_(static_cast<int>(area.height() / placerCell) + 1),
      costs_(columns_ * rows_) {}

QRect LabelPlacer::cellsUnder(const QRectF& rect) const {
    const auto cell = [&](QPointF point) {
        const QPointF scaled = (point - area_.topLeft()) / placerCell;
        return QPoint(static_cast<int>(std::clamp(scaled.x(), 0.0, columns_ - 1.0)),
                      static_cast<int>(std::clamp(scaled.y(), 0.0, rows_ - 1.0)));
    };
    return {cell(rect.topLeft()), cell(rect.bottomRight())};
}

void LabelPlacer::block(const QRectF& rect) {
    const QRect cells = cellsUnder(rect);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        std::fill_n(costs_.begin() + row * columns_ + cells.left(), cells.width(), blockedCost);
    }
}

void LabelPlacer::discourage(QPointF start, QPointF end) {
    const QLineF line(start, end);
    const int steps = static_cast<int>(std::min(line.length() / placerCell, 400.0)) + 1;
    for (int step = 0; step < steps; ++step) {
        const QPointF point = line.pointAt(static_cast<double>(step) / steps);
        if (!area_.contains(point)) continue;
        const QRect cell = cellsUnder({point, point});
        int& cost = costs_[cell.top() * columns_ + cell.left()];
        cost = std::max(cost, 1);
    }
}

int LabelPlacer::costOf(const QRectF& rect) const {
    if (!area_.contains(rect)) return blockedCost;
    const QRect cells = cellsUnder(rect);
    int cost = 0;
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        for (int column = cells.left(); column <= cells.right() && cost < blockedCost; ++column) {
            cost += costs_[row * columns_ + column];
        }
    }
    return cost;
}

std::optional<QRectF> LabelPlacer::place(QSizeF size, std::span<const QPointF> centres) {
    std::optional<QRectF> best;
    int least = blockedCost;
    for (const QPointF& centre : centres) {
        const QRectF box(centre - QPointF(size.width(), size.height()) / 2, size);
        if (const int cost = costOf(box); cost < least) {
            least = cost;
            best = box;
        }
        if (least == 0) break;
    }
    if (best) block(*best);
    return best;
}

}  // namespace flowrel
