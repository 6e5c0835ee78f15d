#include "app/planning/study_view.h"

namespace flowrel {

StudyView::StudyView(LiveStudy& study, Document& document, LiveAnalysis& live)
    : ResultPage(document, live, &study.job()), study_(study) {
    connect(&study, &LiveStudy::outdated, this, &StudyView::invalidate);
    connect(&study, &LiveStudy::answered, this, [this] {
        const std::optional<studies::StudyResult>& result = study_.result();
        setStoppable();
        if (!isVisible() || !result) return dropResult();
        showResult(*result);
    });
}

void StudyView::ask(studies::Parameters parameters) {
    study_.ask(std::move(parameters));
    if (const std::optional<studies::StudyResult>& result = study_.result()) showResult(*result);
    if (!study_.failure().isEmpty()) excuse(study_.failure(), false);
}

}  // namespace flowrel
