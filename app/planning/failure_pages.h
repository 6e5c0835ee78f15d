// The ways in which the network misses its demand, each with its bottleneck lit up on the canvas.
#pragma once

#include "app/planning/planning_text.h"
#include "app/planning/study_page.h"
#include "engine/planning/failures.h"

class QSpinBox;

namespace flowrel {

class Table;

class FailureListPage : public StudyPage {
    Q_OBJECT

protected:
    /// `leading` are columns to put before the common ones.
    FailureListPage(Document& document, LiveAnalysis& live, const QString& name,
                    std::vector<TableColumn> leading);

    void list(std::vector<Failure> failures, const QString& whenEmpty);
    [[nodiscard]] const std::vector<Failure>& failures() const { return failures_; }
    void clear() override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void lightUp();

    std::vector<Failure> failures_;
    ComponentNames names_;
    Table* table_ = nullptr;
    QLabel* note_;
    bool isLit_ = false;
};

class LikeliestPage : public FailureListPage {
    Q_OBJECT

public:
    LikeliestPage(Document& document, LiveAnalysis& live);

protected:
    void start() override;

private:
    QSpinBox* count_;
};

/// N-1 and N-2.
class OutagesPage : public FailureListPage {
    Q_OBJECT

public:
    OutagesPage(Document& document, LiveAnalysis& live);

protected:
    void start() override;

private:
    QLabel* verdict_;
};

}  // namespace flowrel
