#pragma once

#include "app/methods/method_page.h"
#include "engine/analysis/explain.h"

class QComboBox;
class QTabWidget;

namespace flowrel {

/// One published method's steps: its candidates, and the terms or boxes that add up to the result.
class WorkingPage : public MethodPage {
    Q_OBJECT

public:
    explicit WorkingPage(Document& document, QWidget* parent = nullptr);

protected:
    void clearResults() override;
    void compute() override;

private:
    void showExplanation(Explanation explanation);

    QComboBox* method_;
    QTabWidget* tabs_;
};

}  // namespace flowrel
