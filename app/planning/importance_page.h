#pragma once

#include "app/planning/planning_text.h"
#include "app/planning/study_page.h"
#include "engine/planning/importance.h"

class QCheckBox;
class QComboBox;

namespace flowrel {

class RankedBars;
class Table;

/// The components ranked by a measure of importance: as bars, as a table, and as heat on the canvas.
class ImportancePage : public StudyPage {
    Q_OBJECT

public:
    ImportancePage(Document& document, LiveAnalysis& live);

protected:
    void start() override;
    void clear() override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Measure {
        QString title;
        QString heading;
        QString explanation;
        /// NaN where it is undefined.
        std::function<Amount(const ComponentImportance&)> of;
    };

    std::vector<Measure> makeMeasures();
    Table* makeTable();
    void rank();
    void showHeat();
    void pick(const std::vector<int>& records);
    void followSelection();
    /// Marks a component and gives its figures; -1 for none.
    void showStates(int record);
    [[nodiscard]] QStringList stateLines(const ComponentImportance& component);

    Importance importance_;
    ComponentNames names_;
    std::vector<Measure> measures_;
    QComboBox* measure_;
    QCheckBox* colours_;
    QLabel* note_;
    RankedBars* bars_;
    Table* table_;
    bool isPicking_ = false;
};

}  // namespace flowrel
