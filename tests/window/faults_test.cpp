// Whatever goes wrong around the window, no work is lost and no wrong figure is shown.
#include <sys/resource.h>
#include <unistd.h>
#include <QApplication>
#include <QComboBox>
#include <QProcess>
#include <QPushButton>
#include <QScopeGuard>
#include <QSpinBox>
#include <QTemporaryDir>
#include <csignal>
#include <fstream>

#include "app/formats/files.h"
#include "app/formats/io/file_io.h"
#include "app/widgets/result_page.h"
#include "tests/support/networks.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::DialogAnswer;
using test::Driver;

namespace {

QStringList recoveryFiles() {
    return QDir(qEnvironmentVariable("XDG_DATA_HOME") + "/flowrel/recovery").entryList({"*.flowrel"});
}

/// Lowers one of this process's limits until the result goes out of scope.
auto limited(int resource, rlim_t most) {
    rlimit before{};
    getrlimit(resource, &before);
    const rlimit lowered{most, before.rlim_max};
    setrlimit(resource, &lowered);
    return qScopeGuard([resource, before] { setrlimit(resource, &before); });
}

/// The life of the process that startVictim() starts: it edits, and dies while it saves or waits.
[[noreturn]] void liveAsVictim(const QString& path, bool saves) {
    qputenv("XDG_DATA_HOME", qgetenv("FLOWREL_TEST_HOME"));
    Driver user;
    user.openAndDeleteAnArc(path);
    if (saves && QTest::qWaitFor([] { return !recoveryFiles().empty(); }, 50000)) {
        std::signal(SIGXFSZ, [](int) { std::raise(SIGKILL); });
        const auto midway = limited(RLIMIT_FSIZE, 300);
        user.window.files().save();
    } else {
        QTest::qWait(60000);
    }
    _exit(0);
}

}  // namespace

class FaultsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString path_ = folder_.filePath("work.flowrel");
    QByteArray original_ = readBytes(test::projectFile("resources/examples/bridge.flowrel"));

    void startVictim(QProcess& victim, bool saves) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("FLOWREL_TEST_VICTIM", path_);
        environment.insert("FLOWREL_TEST_HOME", qEnvironmentVariable("XDG_DATA_HOME"));
        if (saves) environment.insert("FLOWREL_TEST_SAVES", "1");
        victim.setProcessEnvironment(environment);
        victim.start(QApplication::applicationFilePath(), {"faults"});
    }

    void recoverTheVictimsWork() {
        QCOMPARE(readBytes(path_), original_);
        Driver user;
        const DialogAnswer later(QMessageBox::Cancel);
        user.window.files().start({});
        QVERIFY(later.question.contains(path_));
        const DialogAnswer recover(QMessageBox::Yes);
        user.window.files().start({});
        QCOMPARE(user.network().arcs.size(), 5U);
        QVERIFY(user.window.isWindowModified());
        QCOMPARE(readBytes(path_), original_);
        QVERIFY(user.window.files().save());
        QCOMPARE(readNetwork(path_).network.arcs.size(), 5U);
        QTRY_VERIFY(recoveryFiles().empty());
    }

    /// The user closes the window and chooses to save, which fails.
    void failToSaveOnClosing(Driver& user) {
        std::optional<DialogAnswer> notSaved;
        const DialogAnswer save([&](QDialog& dialog) {
            notSaved.emplace(QMessageBox::Ok);
            dynamic_cast<QMessageBox&>(dialog).button(QMessageBox::Save)->click();
        });
        QVERIFY(!user.window.close());
        QVERIFY(notSaved && notSaved->question.contains("not saved") && notSaved->question.contains(path_));
        QVERIFY(user.window.isVisible() && user.window.isWindowModified());
        QCOMPARE(readBytes(path_), original_);
    }

private slots:
    void initTestCase() {
        const QString path = qEnvironmentVariable("FLOWREL_TEST_VICTIM");
        if (!path.isEmpty()) liveAsVictim(path, qEnvironmentVariableIsSet("FLOWREL_TEST_SAVES"));
    }

    void init() { writeAtomically(path_, original_); }

    void workKilledInMidEditIsOfferedBack() {
        QProcess victim;
        startVictim(victim, false);
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles().size(), 1, 50000);
        QVERIFY(findAbandonedWork().empty());
        victim.kill();
        victim.waitForFinished();
        recoverTheVictimsWork();
    }

    void aKillDuringASaveLeavesTheOldFileAndTheNewWork() {
        QProcess victim;
        startVictim(victim, true);
        QVERIFY(victim.waitForFinished(120000));
        QCOMPARE(victim.exitStatus(), QProcess::CrashExit);
        QCOMPARE(victim.exitCode(), SIGKILL);
        recoverTheVictimsWork();
    }

    void aFullDiskLosesNothing() {
        Driver user;
        user.openAndDeleteAnArc(path_);
        {
            std::signal(SIGXFSZ, SIG_IGN);
            const auto full = limited(RLIMIT_FSIZE, 300);
            failToSaveOnClosing(user);
            user.window.document().edit("rename", [](Network& network) { network.name = "Later"; });
            QTRY_VERIFY(user.label("notice").contains("after a crash"));
        }
        QVERIFY(user.window.files().save());
        QVERIFY(readNetwork(path_).network == user.network());
    }

    void aReadOnlyFolderLosesNothing() {
        Driver user;
        user.openAndDeleteAnArc(path_);
        {
            const uid_t owner = geteuid();
            const auto restore = qScopeGuard([&] {
                QCOMPARE(seteuid(owner), 0);
                QFile::setPermissions(folder_.path(), QFile::Permissions(0x7700));
            });
            QVERIFY(QFile::setPermissions(path_, QFile::Permissions(0x6666)));
            QVERIFY(QFile::setPermissions(folder_.path(), QFile::Permissions(0x5555)));
            // Permissions do not hold root back.
            constexpr uid_t nobody = 65534;
            if (owner == 0) QCOMPARE(seteuid(nobody), 0);
            failToSaveOnClosing(user);
        }
        const QTemporaryDir elsewhere;
        QVERIFY(user.window.files().saveTo(elsewhere.filePath("copy.flowrel")));
        QCOMPARE(readNetwork(elsewhere.filePath("copy.flowrel")).network.arcs.size(), 5U);
    }

    void aFileChangedOnDiskIsNotOverwrittenUnasked() {
        Driver user;
        user.openAndDeleteAnArc(path_);
        const QByteArray theirs = QByteArray(original_).replace("Bridge", "Theirs");
        writeAtomically(path_, theirs);
        const DialogAnswer cancel(QMessageBox::Cancel);
        Driver::key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(cancel.question.contains("changed on disk"));
        QCOMPARE(readBytes(path_), theirs);
        const DialogAnswer overwrite(QMessageBox::Discard);
        QVERIFY(user.window.files().save());
        QVERIFY(readNetwork(path_).network == user.network());
    }

    void aFailedSaveOrOpenLosesNothing() {
        Driver user;
        user.openAndDeleteAnArc(path_);
        const Network edited = user.network();
        const DialogAnswer notSaved(QMessageBox::Ok);
        QVERIFY(!user.window.files().saveTo(path_ + "/below a file.flowrel"));
        QVERIFY(notSaved.question.contains("not saved"));
        writeAtomically(folder_.filePath("cut.flowrel"), original_.left(200));
        const DialogAnswer notOpened(QMessageBox::Ok);
        user.window.files().open(folder_.filePath("cut.flowrel"));
        QTRY_VERIFY(notOpened.question.contains("cut.flowrel"));
        QVERIFY(user.network() == edited && user.window.isWindowModified());
        QCOMPARE(user.window.files().savePath(), path_);
        QTRY_COMPARE(recoveryFiles().size(), 1);
    }

    void anExhaustedMemoryBudgetLosesNothing() {
        Driver user;
        user.find<QComboBox>("method")->setCurrentText("sweep");
        user.find<QSpinBox>("memoryLimit")->setValue(8);
        user.window.adopt(test::endlessNetwork(), {});
        QCOMPARE(user.reliability(), "–");
        QCOMPARE(user.window.liveAnalysis().status(), LiveAnalysis::Status::Failed);
        QVERIFY2(user.label("doubts").contains("memory") || user.label("doubts").contains("wide"),
                 qPrintable(user.label("doubts")));
        QVERIFY(user.network() == test::endlessNetwork());
    }

    void memoryThatTheSystemRefusesLosesNothing() {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("AddressSanitizer cannot work in a limited address space");
#endif
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        user.find<QComboBox>("method")->setCurrentText("sweep");
        user.find<QSpinBox>("memoryLimit")->setValue(1 << 20);
        QCOMPARE(user.reliability(), "0.611415");
        const Network wide = test::grid(9, 9, test::threeStates());
        {
            rlim_t pages = 0;
            std::ifstream("/proc/self/statm") >> pages;
            const auto scarce = limited(RLIMIT_AS, pages * getpagesize() + (rlim_t{32} << 20));
            user.window.document().edit("widen", [&](Network& network) { network = wide; });
            QCOMPARE(user.reliability(), "–");
            QTRY_COMPARE(recoveryFiles().size(), 1);
        }
        QVERIFY2(user.label("doubts").contains("memory"), qPrintable(user.label("doubts")));
        QVERIFY(user.network() == wide);
        user.trigger("undo");
        QCOMPARE(user.reliability(), "0.611415");
    }

    void cancelEditOpenAndQuitWhileItRuns() {
        Driver user;
        LiveAnalysis& live = user.window.liveAnalysis();
        auto* cancel = user.find<QWidget>("answer")->findChild<QPushButton*>("cancel");
        const auto startEndlessWork = [&] {
            user.window.document().reset(test::endlessNetwork());
            QTRY_VERIFY(live.job().isRunning() && cancel->isVisible());
        };
        startEndlessWork();
        QTest::mouseClick(cancel, Qt::LeftButton);
        QCOMPARE(live.status(), LiveAnalysis::Status::Waiting);
        QCOMPARE(user.label("reliability"), "–");
        startEndlessWork();
        user.window.document().edit("replace", [](Network& network) { network = test::bridge(); });
        QCOMPARE(user.reliability(), "0.611415");
        startEndlessWork();
        user.trigger("example-yeh-1");
        QCOMPARE(user.reliability(), "0.81018");
        startEndlessWork();
        QVERIFY(user.window.close());
        QVERIFY(!live.job().isRunning());
    }

    void cancelEditAndQuitWhileAStudyRuns() {
        Driver user;
        auto* page = user.find<ResultPage>("importance");
        auto* cancel = page->findChild<QPushButton*>("cancel");
        user.window.document().reset(test::endlessNetwork());
        user.showPageOf(page);
        QTRY_VERIFY(cancel->isVisible());
        QTest::mouseClick(cancel, Qt::LeftButton);
        QVERIFY(!page->isBusy() && !page->hasResult());
        page->compute();
        user.window.document().edit("replace", [](Network& network) { network = test::bridge(); });
        QTRY_VERIFY_WITH_TIMEOUT(page->hasResult(), 50000);
        QCOMPARE(user.window.document().heat().values.size(), 6U);
        user.window.document().reset(test::endlessNetwork());
        QVERIFY(!page->isVisible());
        user.showPageOf(page);
        QTRY_VERIFY(cancel->isVisible());
        QVERIFY(user.window.close());
    }
};

FLOWREL_TEST(FaultsTest)
#include "faults_test.moc"
