#pragma once

#include "app/common/wording.h"
#include "app/planning/study_view.h"

class QComboBox;

namespace flowrel {

class StudyTable;
class Table;

/// Any study's parameters, notes, figures, tables and charts. Its object name is the study's.
class StudyPage : public StudyView {
    Q_OBJECT

public:
    StudyPage(const studies::StudySpec& study, Document& document, LiveAnalysis& live);

protected:
    void start() override;
    void clear() override;
    void showResult(const studies::StudyResult& result) override;

private:
    void offerChoice(const std::vector<const studies::Table*>& tables, const Wording& wording);
    void showChosenTable();
    void showFigures(std::vector<studies::Figure> figures, const std::shared_ptr<const Wording>& wording);
    /// The view for a table of this title. It outlasts the result, and with it the user's choices in it.
    StudyTable* addTable(const studies::Table& table, const std::shared_ptr<const Wording>& wording);

    std::vector<studies::Figure> figureValues_;
    Table* figures_;
    QBoxLayout* main_;
    QComboBox* choice_;
    std::map<QString, StudyTable*> tables_;
    std::vector<QLabel*> notes_;
};

}  // namespace flowrel
