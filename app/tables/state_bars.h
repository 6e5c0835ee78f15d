#pragma once

#include <QWidget>

#include "flowrel/network.h"

namespace flowrel {

/// A small bar chart of a distribution, in order of capacity.
class StateBars : public QWidget {
    Q_OBJECT

public:
    explicit StateBars(QWidget* parent = nullptr);

    void setStates(Distribution states);
    [[nodiscard]] QSize sizeHint() const override { return {0, 4 * fontMetrics().height() + 8}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Distribution states_;
};

}  // namespace flowrel
