#pragma once

#include "app/planning/planning_text.h"
#include "app/planning/study_page.h"
#include "engine/planning/adequacy.h"

namespace flowrel {

class Table;

/// The figures of an adequacy study, and each sink's reliability taken alone.
class AdequacyPage : public StudyPage {
    Q_OBJECT

public:
    AdequacyPage(Document& document, LiveAnalysis& live);

protected:
    void start() override;
    void clear() override;

private:
    void showFigures();

    Adequacy adequacy_;
    ComponentNames names_;
    std::vector<std::pair<QString, QString>> lines_;
    QLineEdit* target_;
    Table* figures_;
    Table* sinks_;
};

}  // namespace flowrel
