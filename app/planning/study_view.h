#pragma once

#include "app/widgets/result_page.h"

namespace flowrel {

/// A page on a study whose result others share. While the study runs, it shows the result so far.
class StudyView : public ResultPage {
    Q_OBJECT

protected:
    StudyView(LiveStudy& study, Document& document, LiveAnalysis& live);

    virtual void showResult(const studies::StudyResult& result) = 0;
    /// Asks the study, and shows what it has already.
    void ask(studies::Parameters parameters);
    LiveStudy& study() { return study_; }

private:
    LiveStudy& study_;
};

}  // namespace flowrel
