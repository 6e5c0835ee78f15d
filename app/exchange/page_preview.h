#pragma once

#include <QWidget>

#include "app/document/job.h"
#include "app/report/pages.h"

class QLabel;
class QScrollArea;
class QSpinBox;

namespace flowrel {

/// One page of a report at a time, painted in the background.
class PagePreview : public QWidget {
    Q_OBJECT

public:
    explicit PagePreview(QWidget* parent = nullptr);

    /// Null shows none.
    void showPages(std::shared_ptr<const Pages> pages);

private:
    void paintPage();

    std::shared_ptr<const Pages> pages_;
    Job painting_;
    QScrollArea* scroller_;
    QLabel* sheet_;
    QSpinBox* number_;
    QWidget* turner_;
};

}  // namespace flowrel
