#pragma once

#include <QTimer>
#include <QWidget>

#include "app/document/document.h"
#include "app/document/job.h"

class QLabel;
class QPushButton;

namespace flowrel {

class JobBar;

/// A page of results that are computed in the background, and only while it is in sight. It never shows
/// those of an earlier network.
class MethodPage : public QWidget {
    Q_OBJECT

public:
    /// While paused, the page computes only when its button is pressed.
    void setPaused(bool paused);

protected:
    MethodPage(Document& document, QWidget* parent);

    /// The controls go on top, then the status and the progress, then the results.
    void arrange(QLayout* controls, QWidget* results);
    /// Clears the results, and computes them again once the page is shown.
    void invalidate();
    void setStatus(const QString& text, const std::vector<Message>& warnings = {});

    virtual void clearResults() = 0;
    /// Starts the job. It may throw an Error, which becomes the status.
    virtual void compute() = 0;

    [[nodiscard]] Document& document() const { return document_; }
    Job& job() { return job_; }
    JobBar& jobBar() { return *bar_; }

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void start();

    Document& document_;
    Job job_;
    QTimer delay_;
    QLabel* status_;
    JobBar* bar_;
    QPushButton* again_;
    bool isStale_ = true;
    bool isPaused_ = false;
};

}  // namespace flowrel
