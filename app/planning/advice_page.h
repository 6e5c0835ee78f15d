#pragma once

#include "app/common/component_names.h"
#include "app/widgets/result_page.h"
#include "engine/studies/advice.h"

namespace flowrel {

class Plot;
class Table;

/// Which candidate upgrades to make for a budget or a target, and what other sums would buy.
class AdvicePage : public ResultPage {
    Q_OBJECT

public:
    AdvicePage(Document& document, LiveAnalysis& live);

signals:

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
    [[nodiscard]] const studies::UpgradePlan& chosen() const;
    [[nodiscard]] QString wordsFor(const studies::UpgradePlan& plan) const;
    [[nodiscard]] QString verdict() const;

    std::vector<Upgrade> candidates_;
    ComponentNames names_;
    studies::UpgradeGoal goal_;
    studies::Advice advice_;

    QLabel* verdict_;
    QLabel* plan_;
    Plot* plot_;
    Table* table_;
    QPushButton* apply_;
    QPushButton* suggest_;
    bool isLit_ = false;
};

}  // namespace flowrel
