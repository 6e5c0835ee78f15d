#pragma once

#include <QWidget>
#include <optional>
#include <vector>

#include "app/widgets/picture.h"
#include "app/widgets/theme.h"
#include "flowrel/analysis.h"

namespace flowrel {

/// Reliability as the colour of a grid of cells, with a legend and a tooltip on each cell.
class HeatMap : public QWidget, public Picture {
    Q_OBJECT

public:
    struct Side {
        QString title;
        std::vector<Capacity> values;
    };

    explicit HeatMap(const QString& name, QWidget* parent = nullptr);

    /// `cells` goes by x, then by y.
    void setCells(Side x, Side y, std::vector<std::vector<Figures>> cells);
    [[nodiscard]] QString readOutAt(QPointF point) const;
    [[nodiscard]] QRectF cellBox(int column, int row) const { return cellIn(gridIn(rect()), column, row); }

    void paintPicture(QPainter& painter, const QRectF& target) override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {240, 200}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QFont labelFont() const;
    [[nodiscard]] QRectF gridIn(const QRectF& target) const;
    [[nodiscard]] QRectF cellIn(const QRectF& grid, int column, int row) const;
    [[nodiscard]] double shadeOf(const Figures& figures) const;
    void paintMap(QPainter& painter, const QRectF& target, const Colours& colours) const;
    void paintCells(QPainter& painter, const QRectF& grid, const Colours& colours) const;
    void paintAxes(QPainter& painter, const QRectF& target) const;
    void paintKey(QPainter& painter, const QRectF& target) const;

    Side x_;
    Side y_;
    std::vector<std::vector<Figures>> cells_;
    int nines_ = 0;  ///< How many the colours span; 0 for a linear scale.
};

}  // namespace flowrel
