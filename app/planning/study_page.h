#pragma once

#include "app/common/wording.h"
#include "app/widgets/result_page.h"

namespace flowrel {

class StudyTable;

/// Any study's parameters, notes, figures, tables and charts. Its object name is the study's.
class StudyPage : public ResultPage {
    Q_OBJECT

public:
    StudyPage(const studies::StudySpec& study, Document& document, LiveAnalysis& live);

protected:
    void start() override;
    void clear() override;

private:
    void showResult(const studies::StudyResult& result);
    /// The view for a table of this title. It outlasts the result, and with it the user's choices in it.
    StudyTable* addTable(const studies::Table& table, const std::shared_ptr<const Wording>& wording);

    studies::StudySpec study_;
    std::map<QString, StudyTable*> tables_;
    std::vector<QLabel*> notes_;
};

}  // namespace flowrel
