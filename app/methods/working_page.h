#pragma once

#include "app/widgets/result_page.h"
#include "engine/analysis/answers.h"

class QComboBox;
class QTabWidget;

namespace flowrel {

/// One published method's steps: its candidates, and the terms or boxes that add up to the result.
class WorkingPage : public ResultPage {
    Q_OBJECT

public:
    WorkingPage(Document& document, LiveAnalysis& live);

protected:
    void clear() override;
    void start() override;

private:
    void showExplanation(analysis::Explanation explanation);

    QComboBox* method_;
    QTabWidget* tabs_;
};

}  // namespace flowrel
