#pragma once

#include <QWidget>
#include <optional>

#include "app/charts/plot_chart.h"
#include "app/widgets/picture.h"
#include "app/widgets/theme.h"

namespace flowrel {

/// An x-y plot with read-outs. The wheel or a dragged box zooms, as do + and -; a double-click or Home
/// shows it all again.
class Plot : public QWidget, public Picture {
    Q_OBJECT

public:
    explicit Plot(const QString& name, QWidget* parent = nullptr);

    /// A zoomed view stays as long as the axes keep their titles and the x range.
    void setData(PlotData data);
    [[nodiscard]] const PlotData& plotData() const { return data_; }
    /// Greys the plot out under these words; empty to show it plainly.
    void setVeil(const QString& text);
    [[nodiscard]] const QString& veil() const { return veil_; }
    /// The part of the plane in view.
    [[nodiscard]] QRectF range() const;
    [[nodiscard]] QString readOutAt(QPoint position) const;

    void paintPicture(QPainter& painter, const QRectF& target) override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {200, 150}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] PlotData inView() const;
    [[nodiscard]] QPointF valueAt(QPointF position) const;
    void paintReadOut(QPainter& painter, const Colours& colours) const;
    void zoomBy(double factor, QPointF value);
    void setZoom(std::optional<QRectF> zoom);

    PlotData data_;
    QString veil_;
    std::optional<QRectF> zoom_;
    std::optional<QPoint> pointer_;
    std::optional<QPoint> dragStart_;
    PlotChart chart_;
    QPixmap drawn_;  ///< Null when the chart must be drawn again.
    QRectF plotArea_;
};

}  // namespace flowrel
