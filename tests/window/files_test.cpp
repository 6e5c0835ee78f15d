#include <QApplication>
#include <QDockWidget>
#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QTemporaryDir>

#include "app/formats/files.h"
#include "app/formats/io/file_io.h"
#include "tests/support/networks.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::DialogAnswer;
using test::Driver;

class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString path_ = folder_.filePath("work.flowrel");
    QByteArray original_ = readBytes(test::projectFile("resources/examples/bridge.flowrel"));

private slots:
    void init() { writeAtomically(path_, original_); }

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
        user.openAndDeleteAnArc(path_);
        const DialogAnswer stay(QMessageBox::Cancel);
        QVERIFY(!user.window.close());
        const DialogAnswer keep(QMessageBox::Cancel);
        user.trigger("example-power");
        QCOMPARE(user.network().arcs.size(), 5U);
        const DialogAnswer save(QMessageBox::Save);
        QVERIFY(user.window.close());
        QCOMPARE(readNetwork(path_).network.arcs.size(), 5U);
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
