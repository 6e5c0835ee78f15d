#pragma once

#include <QWidget>
#include <vector>

#include "app/widgets/picture.h"
#include "app/widgets/theme.h"

namespace flowrel {

/// Named bars, one below the other: as many of the first as there is room for.
class RankedBars : public QWidget, public Picture {
    Q_OBJECT

public:
    struct Bar {
        QString name;
        double value = 0;
        double low = 0;  ///< A whisker runs from low to high where they differ.
        double high = 0;
        QString details;
        QString figure;  ///< The value in words.
    };

    explicit RankedBars(const QString& name, QWidget* parent = nullptr);

    void setBars(QString title, std::vector<Bar> bars);
    [[nodiscard]] const std::vector<Bar>& bars() const { return bars_; }
    /// Marks a bar, or none for -1. Does not emit picked().
    void setCurrent(int index);
    [[nodiscard]] QRect rowOf(int index) const;

    void paintPicture(QPainter& painter, const QRectF& target) override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {200, 120}; }

signals:
    void picked(int index);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] int countFitting(double height) const;
    [[nodiscard]] int barAt(QPoint point) const;
    void paintBars(QPainter& painter, const QRectF& target, const Colours& colours) const;

    QString title_;
    std::vector<Bar> bars_;
    int current_ = -1;
};

}  // namespace flowrel
