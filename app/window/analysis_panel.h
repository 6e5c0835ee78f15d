#pragma once

#include <QWidget>

#include "app/document/live_analysis.h"

class QComboBox;
class QLabel;
class QSpinBox;

namespace flowrel {

/// Chooses the method, its budgets and the seed, and pauses live recomputing.
class AnalysisPanel : public QWidget {
    Q_OBJECT

public:
    AnalysisPanel(Document& document, LiveAnalysis& live, QWidget* parent = nullptr);

private:
    QSpinBox* numberField(const char* name, int most, const QString& atZero, const QString& suffix = {});
    QWidget* stepField();
    void apply();

    Document& document_;
    QComboBox* method_;
    QLabel* summary_;
    QSpinBox* seconds_;
    QSpinBox* mebibytes_;
    QComboBox* precision_;
    QSpinBox* threads_;
    QSpinBox* seed_;
};

}  // namespace flowrel
