#pragma once

#include <QWidget>

#include "app/document/live_analysis.h"

namespace flowrel {

class CurveChart;
class Table;

/// Why there is no current curve to show, or nothing if there is one.
QString missingCurveText(const LiveAnalysis& live);

/// The live curve in each of its forms, and as a table.
class CurvePage : public QWidget {
    Q_OBJECT

public:
    CurvePage(Document& document, LiveAnalysis& live, QWidget* parent = nullptr);

private:
    void refresh();
    Table* makeTable();

    Document& document_;
    LiveAnalysis& live_;
    std::vector<CurvePoint> points_;
    std::vector<State> flows_;
    CurveChart* chart_;
    Table* table_;
    bool isFirstCurve_ = true;  ///< Of this network. It decides the axis, which later edits leave alone.
};

}  // namespace flowrel
