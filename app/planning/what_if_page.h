#pragma once

#include <QWidget>

#include "app/document/live_analysis.h"
#include "app/widgets/table_model.h"

class QLabel;
class QPushButton;

namespace flowrel {

class CurveChart;
class Table;

/// The present curve beside the pinned ones, with the differences in figures.
class WhatIfPage : public QWidget {
    Q_OBJECT

public:
    WhatIfPage(Document& document, LiveAnalysis& live);

protected:
    void showEvent(QShowEvent* event) override;

private:
    Table* makePinsTable();
    void refresh();
    void refreshLevels();
    void unpin();
    [[nodiscard]] QString verdict() const;

    Document& document_;
    LiveAnalysis& live_;
    std::vector<Curve> curves_;      ///< For each of the rows.
    std::vector<PinnedCurve> rows_;  ///< The pinned curves, then the present one if there is one.
    bool hasPresent_ = false;
    std::vector<Capacity> levels_;
    CurveChart* chart_;
    Table* byDemand_;
    Table* pins_;
    QLabel* verdict_;
    QPushButton* pin_;
    QPushButton* unpin_;
};

}  // namespace flowrel
