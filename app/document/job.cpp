#include "app/document/job.h"

#include <sys/resource.h>
#include <unistd.h>
#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>
#include <mutex>

#include "app/common/text.h"

namespace flowrel {
namespace {

/// Jobs never queue behind work that is still winding down. The application waits for them as it ends.
QThreadPool& jobPool() {
    static QPointer<QThreadPool> pool;
    if (!pool) {
        pool = new QThreadPool(QCoreApplication::instance());
        pool->setMaxThreadCount(64);
    }
    return *pool;
}

/// Lets the window go first when all cores are busy. Threads that the work starts inherit this.
void yieldToTheWindow() {
    constexpr int niceness = 5;
    setpriority(PRIO_PROCESS, gettid(), getpriority(PRIO_PROCESS, getpid()) + niceness);
}

}  // namespace

struct JobControl::Link {
    std::stop_source stop;
    std::mutex mutex;
    double progress = 0;
    Job* job = nullptr;  ///< Null once abandoned. Only the job's own thread writes it.
};

std::stop_token JobControl::stopToken() const {
    return link_->stop.get_token();
}

void JobControl::reportProgress(double fraction) const {
    post([link = link_, fraction] {
        if (fraction < link->progress) return;
        link->progress = fraction;
        emit link->job->progressed(fraction);
    });
}

void JobControl::post(std::function<void()> action) const {
    const std::scoped_lock lock(link_->mutex);
    if (!link_->job) return;
    QMetaObject::invokeMethod(
        link_->job,
        [link = link_, action = std::move(action)] {
            if (link->job) action();
        },
        Qt::QueuedConnection);
}

Options JobControl::attach(Options options) const {
    options.stop = stopToken();
    options.onProgress = [control = *this](double fraction) { control.reportProgress(fraction); };
    return options;
}

Job::~Job() {
    abandon();
}

void Job::launch(std::function<std::function<void()>(const JobControl&)> work) {
    abandon();
    link_ = std::make_shared<JobControl::Link>();
    link_->job = this;
    JobControl control;
    control.link_ = link_;
    jobPool().start([this, control, work = std::move(work)] {
        yieldToTheWindow();
        std::function<void()> outcome;
        try {
            outcome = work(control);
        } catch (const Cancelled&) {
            outcome = [this] { emit cancelled(); };
        } catch (const Error& error) {
            outcome = [this, message = error.message()] { emit failed(translated(message), message); };
        } catch (const std::bad_alloc&) {
            outcome = [this] { emit failed(tr("The memory ran out. Your network is unchanged.")); };
        } catch (const std::exception& error) {
            outcome = [this, what = QString::fromUtf8(error.what())] {
                emit failed(tr("The work failed unexpectedly: %1").arg(what));
            };
        }
        control.post([this, outcome] {
            abandon();
            emit ended();
            outcome();
        });
    });
    emit started();
}

void Job::stop() {
    if (link_) link_->stop.request_stop();
}

void Job::cancel() {
    if (!link_) return;
    abandon();
    emit ended();
    emit cancelled();
}

void Job::abandon() {
    const auto link = std::exchange(link_, nullptr);
    if (!link) return;
    link->stop.request_stop();
    const std::scoped_lock lock(link->mutex);
    link->job = nullptr;
}

}  // namespace flowrel
