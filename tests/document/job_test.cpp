#include "app/document/job.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QThread>

#include "tests/support/testing.h"

using namespace flowrel;

namespace {

int untilStopped(const JobControl& control) {
    control.reportProgress(0.5);
    while (!control.stopToken().stop_requested()) QThread::msleep(1);
    return 1;
}

}  // namespace

class JobTest : public QObject {
    Q_OBJECT

private slots:
    void stopKeepsTheAnswer() {
        Job job;
        int answer = 0;
        QSignalSpy progress(&job, &Job::progressed);
        job.start(untilStopped, [&](int result) { answer = result; });
        QVERIFY(progress.wait());
        job.stop();
        QTRY_COMPARE(answer, 1);
        QVERIFY(!job.isRunning());
    }

    void cancelAnswersBeforeTheWorkEnds() {
        Job job;
        const auto gate = std::make_shared<QSemaphore>();
        QList<int> answers;
        QSignalSpy cancelled(&job, &Job::cancelled);
        job.start([gate](const JobControl&) { return static_cast<int>(gate->tryAcquire(1, 60000)); },
                  [&](int result) { answers << result; });
        job.cancel();
        QCOMPARE(cancelled.size(), 1);
        QVERIFY(!job.isRunning());
        gate->release();
        QTRY_COMPARE(gate.use_count(), 1);
        job.start([](const JobControl&) { return 2; }, [&](int result) { answers << result; });
        QTRY_COMPARE(answers, QList<int>{2});
    }

    void destroyingAJobStopsItsWork() {
        const auto witness = std::make_shared<int>(0);
        Job().start([witness](const JobControl& control) { return untilStopped(control); },
                    [witness](int) { *witness = 1; });
        QTRY_COMPARE(witness.use_count(), 1);
        QCOMPARE(*witness, 0);
    }

    void exhaustedMemoryIsReported() {
        Job job;
        QSignalSpy failed(&job, &Job::failed);
        job.start([](const JobControl&) -> int { throw std::bad_alloc(); }, [](int) {});
        QVERIFY(failed.wait());
        QVERIFY(failed[0][0].toString().contains("memory"));
    }
};

FLOWREL_TEST(JobTest)
#include "job_test.moc"
