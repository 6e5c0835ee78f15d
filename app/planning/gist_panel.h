#pragma once

#include "app/planning/study_view.h"

class QListWidget;

namespace flowrel {

/// A study's result in a few lines, for the overview. A chosen line shows on the drawing.
class GistPanel : public StudyView {
    Q_OBJECT

public:
    GistPanel(const studies::StudySpec& spec, Document& document, LiveAnalysis& live);

protected:
    void start() override;
    void clear() override;
    void showResult(const studies::StudyResult& result) override;
    void hideEvent(QHideEvent* event) override;

private:
    void pointAt(int line);
    void apply();

    std::vector<studies::Sentence> gist_;
    QListWidget* lines_;
    QPushButton* apply_;
    bool isLit_ = false;
};

}  // namespace flowrel
