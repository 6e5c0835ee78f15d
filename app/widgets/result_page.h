// What the pages of results have in common.
#pragma once

#include <QWidget>

#include "app/document/live_analysis.h"
#include "engine/studies/studies.h"

class QBoxLayout;
class QLabel;

class QPushButton;
class QTabWidget;

namespace flowrel {

class JobBar;
class ParameterField;

/// Controls, a result and a line on how it was found. The page computes in the background while it is in
/// sight, and drops its result as soon as that is out of date.
class ResultPage : public QWidget {
    Q_OBJECT

public:
    [[nodiscard]] bool hasResult() const { return hasResult_ && !job_.isRunning(); }
    [[nodiscard]] bool isBusy() const { return job_.isRunning() || startTimer_.isActive(); }
    /// How the result was found, or why there is none.
    [[nodiscard]] QString status() const;
    /// Computes now, even while live recomputing is paused.
    void compute();

signals:
    /// These items have just been selected or lit up, and should be brought into view.
    void pointedAt(const flowrel::Selection& items);

protected:
    /// With `shared`, the page shows the work of that job, and has none of its own.
    ResultPage(Document& document, LiveAnalysis& live, Job* shared = nullptr);

    /// Calls run(). Throws InputError if the controls or the network do not allow the study.
    virtual void start() = 0;
    /// Forgets the result.
    virtual void clear() = 0;

    /// Runs `work(network, options)` on another thread, and gives what it returns to `done`.
    template <typename Work, typename Done>
    void run(Work work, Done done) {
        Options options = document_.options();
        options.cache = live_.cache();
        job_.start([work, options, network = document_.snapshot()](
                       const JobControl& control) { return work(*network, control.attach(options)); },
                   done);
    }
    /// Shows the body, above a line on the result and its warnings.
    void present(const QString& summary, const std::vector<Message>& warnings);

    /// Call it when a control has changed the question.
    void invalidate();
    /// The same, but the job goes on.
    void dropResult();

    /// A labelled control in the row at the top.
    void addControl(const QString& label, QWidget* control);
    /// Gives the page the study's controls, and Stop if it can stop early.
    void addControlsOf(const studies::StudySpec& study);
    /// Their values. Throws InputError.
    [[nodiscard]] studies::Parameters parameters() const;
    void setStoppable();

    void showEvent(QShowEvent* event) override;

    Document& document() { return document_; }
    LiveAnalysis& live() { return live_; }
    QBoxLayout& controls() { return *controls_; }
    /// What is shown only with a result.
    QBoxLayout& body() { return *body_; }
    /// Under the words that take the place of a result.
    void addRemedy(QWidget* remedy);
    void excuse(const QString& text, bool offersCompute);
    /// Puts a short summary and the progress beside the controls.
    void makeCompact();
    /// For a page that is less urgent than the curve beside it: it starts once that is there or is slow to
    /// come.
    void waitForTheCurve();

private:
    Document& document_;
    LiveAnalysis& live_;
    Job own_;
    Job& job_;
    QTimer startTimer_;
    QBoxLayout* controls_;
    QBoxLayout* body_;
    QBoxLayout* status_;
    QWidget* result_;
    QWidget* blank_;
    QLabel* excuse_;
    QLabel* summary_;
    QPushButton* compute_;
    JobBar* progress_;
    std::vector<ParameterField*> fields_;
    studies::Parameters fixed_;
    bool hasResult_ = false;
    bool isDue_ = true;
};

/// Tabs over several views of one result.
QTabWidget* viewTabs(const QString& name, const std::vector<std::pair<QString, QWidget*>>& views);

}  // namespace flowrel
