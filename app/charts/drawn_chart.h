#pragma once

#include <QWidget>

#include "app/common/wording.h"
#include "app/widgets/picture.h"
#include "app/widgets/theme.h"

namespace flowrel {

/// A chart that needs nothing but a painter, so that a report can draw it on any thread.
class DrawnChart {
public:
    virtual ~DrawnChart() = default;

    /// The painter has the font and the ink.
    virtual void paint(QPainter& painter, const QRectF& target, const Colours& colours) const = 0;
    [[nodiscard]] virtual QString readOutAt(QPointF point, const QRectF& target) const = 0;

    void paintOn(QPainter& painter, const QRectF& target, const Colours& colours) const;

protected:
    static constexpr double line = 17;
};

/// Of a table with the shape Calendar or Histogram; else null.
std::shared_ptr<const DrawnChart> drawnChartOf(const studies::Table& table, const Wording& wording);
std::shared_ptr<const DrawnChart> calendarOf(const studies::Table& table, const Wording& wording);
std::shared_ptr<const DrawnChart> histogramOf(const studies::Table& table, const Wording& wording);

class DrawnChartView : public QWidget, public Picture {
    Q_OBJECT

public:
    explicit DrawnChartView(const QString& name);

    void setChart(std::shared_ptr<const DrawnChart> chart);
    [[nodiscard]] QString readOutAt(QPointF point) const {
        return chart_ ? chart_->readOutAt(point, rect()) : QString();
    }

    void paintPicture(QPainter& painter, const QRectF& target) override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {260, 130}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    std::shared_ptr<const DrawnChart> chart_;
};

}  // namespace flowrel
