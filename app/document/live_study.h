#pragma once

#include "app/document/document.h"
#include "app/document/job.h"
#include "engine/studies/studies.h"

namespace flowrel {

/// One study's result for the document as it is now. Its page, the overview, the drawing's colours and the
/// report all take it from here, so it is computed once.
class LiveStudy : public QObject {
    Q_OBJECT

public:
    LiveStudy(studies::StudySpec spec, Document& document, std::shared_ptr<SweepCache> cache,
              QObject* parent);

    [[nodiscard]] const studies::StudySpec& spec() const { return spec_; }
    [[nodiscard]] const studies::Parameters& parameters() const { return parameters_; }
    /// Starts it, unless it is running or has ended with these parameters.
    void ask(studies::Parameters parameters);
    /// While the job runs, the result so far.
    [[nodiscard]] const std::optional<studies::StudyResult>& result() const { return result_; }
    /// Why there is none.
    [[nodiscard]] const QString& failure() const { return failure_; }
    Job& job() { return job_; }

signals:
    /// There is a result, or a better one.
    void answered();
    /// The result is out of date, and has gone.
    void outdated();

private:
    void forget();

    studies::StudySpec spec_;
    Document& document_;
    std::shared_ptr<SweepCache> cache_;
    studies::Parameters parameters_;
    std::optional<studies::StudyResult> result_;
    QString failure_;
    Job job_;
};

}  // namespace flowrel
