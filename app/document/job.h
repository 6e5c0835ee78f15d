// Work on another thread, with progress and cancellation.
#pragma once

#include <QObject>
#include <functional>
#include <memory>
#include <stop_token>

#include "flowrel/analysis.h"
#include "flowrel/message.h"

namespace flowrel {

/// What running work uses to talk to its Job.
class JobControl {
public:
    [[nodiscard]] std::stop_token stopToken() const;
    void reportProgress(double fraction) const;
    /// Runs `action` on the Job's thread, unless the work has been cancelled or replaced by then.
    void post(std::function<void()> action) const;
    /// The options, with this job's stop token and progress.
    [[nodiscard]] Options attach(Options options) const;

private:
    friend class Job;
    struct Link;
    std::shared_ptr<Link> link_;
};

/// Runs one piece of work at a time. Destroying it cancels the work without waiting, so the work must own
/// all that it reads: capture Document::snapshot() and the options by value.
class Job : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    ~Job() override;

    /// Drops any earlier work, runs `work(const JobControl&)` on another thread, and then
    /// `done(result)` on this one. What the work throws becomes failed() or cancelled().
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)](const JobControl& control) {
            auto result = std::make_shared<decltype(work(control))>(work(control));
            return std::function<void()>([done, result] { done(std::move(*result)); });
        });
    }

    /// Asks the work to finish early, and still takes its answer if it has one.
    void stop();
    /// Ends the job at once; nothing more of the work is heard.
    void cancel();
    [[nodiscard]] bool isRunning() const { return link_ != nullptr; }

signals:
    void started();
    /// It never goes back.
    void progressed(double fraction);
    /// However the job ends, just before `done`, failed() or cancelled().
    void ended();
    /// `message` is the reason untranslated, where there is one, for a view that names components itself.
    void failed(const QString& reason, const flowrel::Message& message = {});
    void cancelled();

private:
    void launch(std::function<std::function<void()>(const JobControl&)> work);
    void abandon();

    std::shared_ptr<JobControl::Link> link_;
};

}  // namespace flowrel
