#pragma once

#include "app/planning/planning_text.h"
#include "app/planning/study_page.h"
#include "engine/planning/advice.h"

namespace flowrel {

class Plot;
class Table;

/// Which candidate upgrades to make for a budget or a target, and what other sums would buy.
class AdvicePage : public StudyPage {
    Q_OBJECT

public:
    AdvicePage(Document& document, LiveAnalysis& live);

signals:
    /// Just before and just after a plan is applied.
    void applying();
    void applied();
    /// The user should now look at the list of candidates.
    void candidatesWanted();

protected:
    void start() override;
    void clear() override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void suggest();
    void showAdvice();
    void plot();
    void showChosen();
    void apply();
    /// The plan that is selected in the table, or else the advised one.
    [[nodiscard]] const UpgradePlan& chosen() const;
    [[nodiscard]] QString wordsFor(const UpgradePlan& plan) const;
    [[nodiscard]] QString verdict() const;

    std::vector<Upgrade> candidates_;
    ComponentNames names_;
    UpgradeGoal goal_;
    Advice advice_;
    QLineEdit* budget_;
    QLineEdit* target_;
    QLabel* verdict_;
    QLabel* plan_;
    Plot* plot_;
    Table* table_;
    QPushButton* apply_;
    QPushButton* suggest_;
    bool isLit_ = false;
};

}  // namespace flowrel
