#include <QApplication>
#include <QDockWidget>
#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QProcess>
#include <QTemporaryDir>

#include "app/formats/file_io.h"
#include "app/formats/files.h"
#include "tests/support/networks.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::DialogAnswer;
using test::Driver;

namespace {

QStringList recoveryFiles() {
    return QDir(qEnvironmentVariable("XDG_DATA_HOME") + "/flowrel/recovery").entryList({"*.flowrel"});
}

void openAndDeleteAnArc(Driver& user, const QString& path) {
    user.window.files().open(path);
    QTRY_COMPARE(user.window.filePath(), path);
    user.click(user.arc("a1"));
    Driver::key(Qt::Key_Delete);
    QVERIFY(user.window.isWindowModified());
}

}  // namespace

class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString path_ = folder_.filePath("work.flowrel");
    QByteArray original_ = readBytes(test::projectFile("resources/examples/bridge.flowrel"));

private slots:
    void initTestCase() {
        // Started by killedWorkIsOfferedBack(), this process edits and then waits for its death.
        const QString victim = qEnvironmentVariable("FLOWREL_TEST_VICTIM");
        if (victim.isEmpty()) return;
        qputenv("XDG_DATA_HOME", qgetenv("FLOWREL_TEST_HOME"));
        Driver user;
        openAndDeleteAnArc(user, victim);
        QTest::qWait(60000);
        qFatal("Nobody ended this process");
    }

    void init() { writeAtomically(path_, original_); }

    void killedWorkIsOfferedBack() {
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("FLOWREL_TEST_VICTIM", path_);
        environment.insert("FLOWREL_TEST_HOME", qEnvironmentVariable("XDG_DATA_HOME"));
        victim.setProcessEnvironment(environment);
        victim.start(QApplication::applicationFilePath(), {"files"});
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles().size(), 1, 50000);
        QVERIFY(findAbandonedWork().empty());
        victim.kill();
        victim.waitForFinished();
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

    void invalidWorkIsSavedAndReopened() {
        Driver user("bridge");
        user.window.document().edit("spoil", [](Network& network) {
            network.sources.clear();
            network.arcs[0].states.clear();
            network.arcs[1].states[0].probability = 0.9;
        });
        QVERIFY(user.window.files().saveTo(path_));
        Driver other;
        other.window.files().open(path_);
        QTRY_VERIFY(other.network() == user.network());
    }

    void closingAsksAboutUnsavedChanges() {
        Driver user;
        openAndDeleteAnArc(user, path_);
        const DialogAnswer stay(QMessageBox::Cancel);
        QVERIFY(!user.window.close());
        const DialogAnswer keep(QMessageBox::Cancel);
        user.trigger("example-power");
        QCOMPARE(user.network().arcs.size(), 5U);
        const DialogAnswer save(QMessageBox::Save);
        QVERIFY(user.window.close());
        QCOMPARE(readNetwork(path_).network.arcs.size(), 5U);
    }

    void aFileChangedOnDiskIsNotOverwrittenUnasked() {
        Driver user;
        openAndDeleteAnArc(user, path_);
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
        openAndDeleteAnArc(user, path_);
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

    void aDroppedFileOpensAndBecomesRecent() {
        Driver user;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path_)});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window, &enter);
        QDropEvent drop({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window, &drop);
        QTRY_COMPARE(user.network().name, "Bridge");
        emit user.find<QMenu>("recent")->aboutToShow();
        QCOMPARE(user.find<QMenu>("recent")->actions().front()->text(), path_);
    }

    void anUndrawnNetworkIsLaidOutWithoutCountingAsChanged() {
        Driver user;
        Network network = test::bridge();
        for (Node& node : network.nodes) node.position.reset();
        user.window.adopt(network, "bridge.csv");
        QTRY_COMPARE(user.steps(), 1);
        QVERIFY(!user.window.isWindowModified());
        QVERIFY(user.window.files().savePath().isEmpty());
    }

    void docksAreRemembered() {
        Driver user;
        user.find<QDockWidget>("tables")->close();
        QVERIFY(user.window.close());
        MainWindow next;
        next.show();
        QVERIFY(next.findChild<QDockWidget*>("tables")->isHidden());
        QVERIFY(!next.findChild<QDockWidget*>("results")->isHidden());
    }
};

FLOWREL_TEST(FilesTest)
#include "files_test.moc"
