// Keeps the curve and the headline figure in step with the document.
#pragma once

#include <QTimer>
#include <optional>

#include "app/document/document.h"
#include "app/document/job.h"
#include "app/document/live_study.h"
#include "flowrel/validation.h"

namespace flowrel {

struct LiveAnswer {
    std::optional<Curve> curve;        ///< None under a rule that has none.
    std::optional<Solution> solution;  ///< None where a lone sink has no demand.
};

class LiveAnalysis : public QObject {
    Q_OBJECT

public:
    enum class Status {
        Incomplete,  ///< The network has errors.
        Running,
        Done,
        Waiting,  ///< Paused or cancelled.
        Failed,
    };

    explicit LiveAnalysis(Document& document, QObject* parent = nullptr);

    [[nodiscard]] Status status() const { return status_; }
    /// Always of the network as it is now: empty from an edit until the first new figures arrive.
    /// While the status is Running, it is the best so far.
    [[nodiscard]] const LiveAnswer& answer() const { return answer_; }
    [[nodiscard]] const std::vector<Finding>& findings() const { return findings_; }
    [[nodiscard]] const QString& failure() const { return failure_; }
    Job& job() { return job_; }
    /// By its name in the list of studies.
    LiveStudy& study(std::string_view name);
    /// Keeps the present curve with the network, if there is one. With no name, it gets a number.
    void pin(const QString& name = {});
    [[nodiscard]] const std::shared_ptr<SweepCache>& cache() const { return cache_; }

    [[nodiscard]] bool isPaused() const { return paused_; }
    void setPaused(bool paused);
    /// Computes now, even while paused.
    void compute();

signals:
    void changed();
    void findingsChanged();
    /// By compute(), so that other results in sight can follow.
    void requested();
    void pausedChanged(bool paused);

private:
    void invalidate();
    void start();
    void setStatus(Status status);

    Document& document_;
    Job job_;
    QTimer startTimer_;
    std::shared_ptr<SweepCache> cache_ = makeSweepCache();
    Status status_ = Status::Incomplete;
    LiveAnswer answer_;
    std::vector<Finding> findings_;
    QString failure_;
    std::map<std::string, LiveStudy*> studies_;
    bool paused_ = false;
};

}  // namespace flowrel
