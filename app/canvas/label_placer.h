#pragma once

#include <QRectF>
#include <optional>
#include <span>
#include <vector>

namespace flowrel {

/// Finds room for labels, first come first served, so that none overlaps another or leaves the area.
class LabelPlacer {
public:
    explicit LabelPlacer(const QRectF& area);

    void block(const QRectF& rect);
    /// Asks labels to keep off a line where they have another choice.
    void discourage(QPointF start, QPointF end);
    /// Takes the best free one of the boxes of `size` about these centres, the earliest among equals.
    std::optional<QRectF> place(QSizeF size, std::span<const QPointF> centres);

private:
    [[nodiscard]] QRect cellsUnder(const QRectF& rect) const;
    [[nodiscard]] int costOf(const QRectF& rect) const;

    QRectF area_;
    int columns_;
    int rows_;
    std::vector<int> costs_;
};

}  // namespace flowrel
