#include <QApplication>
#include <QDropEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMimeData>
#include <QTableView>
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

    void anImportIsUnsavedAndItsLayoutIsNothingToUndo() {
        Driver user;
        Network network = test::bridge();
        for (Node& node : network.nodes) node.position.reset();
        user.window.adopt(network, "bridge.csv");
        const Network placed = user.network();
        QVERIFY(user.window.isWindowModified());
        QTRY_VERIFY(user.network() != placed);
        QVERIFY(!user.find<QAction>("undo")->isEnabled());
        QVERIFY(user.window.isWindowModified() && user.window.files().savePath().isEmpty());
        const DialogAnswer stay(QMessageBox::Cancel);
        QVERIFY(!user.window.close());
    }

    void laterStartsShowTheStartPage() {
        Driver first;
        first.window.files().start({});
        QCOMPARE(first.reliability(), "0.611415");
        QVERIFY(first.window.files().saveTo(path_));
        first.window.files().adopt({});
        first.window.files().start({});
        QVERIFY(first.find<QWidget>("startPage")->isVisible());
        const auto choose = [&](const QString& name, int row) {
            auto* list = first.find<QListWidget>(name);
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                              list->visualItemRect(list->item(row)).center());
        };
        QVERIFY(!first.find<QListWidget>("Examples")->item(1)->icon().isNull());
        choose("Examples", 1);
        QVERIFY(first.canvas.isVisible() && first.network().unit == "MW");
        first.trigger("startPage");
        choose("Recent files", 0);
        QTRY_COMPARE(first.window.filePath(), path_);
        QVERIFY(first.canvas.isVisible());
    }

    void theTargetThePinsAndTheLockAreSaved() {
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        user.trigger("pin");
        user.fill("target", "99.5%");
        user.trigger("lock");
        QVERIFY(user.window.files().saveTo(path_));
        const Network read = readNetwork(path_).network;
        QVERIFY(read == user.network() && read.positionsLocked);
        QCOMPARE(read.targetReliability, 0.995);
        Driver other;
        other.window.files().open(path_);
        QTRY_COMPARE(other.find<QLineEdit>("target")->text(), "99.5%");
        other.showPageOf(other.find<QTableView>("Pinned curves"));
        QCOMPARE(other.cell("Pinned curves", 0, 1), "0.611415");
        QCOMPARE(other.cell("Comparison at each demand", 3, 1), "0.20412");
    }

    void thePanelsAreRemembered() {
        Driver user;
        user.trigger("enlarge");
        QVERIFY(user.window.close());
        MainWindow next;
        next.show();
        const auto* results = next.findChild<QWidget*>("results");
        QTRY_VERIFY(results->visibleRegion().isEmpty());
        next.findChild<QAction*>("resetPanels")->trigger();
        QTRY_VERIFY(!results->visibleRegion().isEmpty());
    }
};

FLOWREL_TEST(FilesTest)
#include "files_test.moc"
