#include <QAbstractButton>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>
#include <QTabBar>
#include <QTextBrowser>
#include <cmath>

#include "app/charts/curve_chart.h"
#include "app/document/patterns.h"
#include "tests/support/networks.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::Driver;

namespace {

/// Far too wide for an exact answer.
Network endlessNetwork() {
    return networkFrom({.size = 22, .rows = 22, .states = test::threeStates()});
}

}  // namespace

class ResultsTest : public QObject {
    Q_OBJECT

private slots:
    void startsOnTheBridgeWithItsCurve() {
        Driver user;
        user.window.files().start({});
        QCOMPARE(user.reliability(), "0.611415");
        const Plot* chart = user.find<Plot>("curve");
        QVERIFY(chart->veil().isEmpty());
        const QList<QPointF> steps = chart->plotData().series.front().points;
        QCOMPARE(steps[4], QPointF(2, 0.611415));
        QCOMPARE(steps[5], QPointF(3, 0.611415));
        QCOMPARE(chart->plotData().series.back().points.front().x(), 3);
        QVERIFY(chart->plotData().readOut({2.5, 0}).contains("0.611415"));
        QCOMPARE(user.cell("Reliability at each demand", 3, 1), "0.611415");
        QCOMPARE(user.cell("Reliability at each demand", 3, 3), "0.407295");
    }

    void everyExampleIsInTheMenuAndGivesItsPapersFigure() {
        const QMap<QString, QString> printed{{"zuo-bridge", "0.611415"},  {"zuo-vectors", "0.611415"},
                                             {"yeh-1", "0.81018"},        {"yeh-2", "0.7844"},
                                             {"lin-2", "0.53235"},        {"dong", "0.611415"},
                                             {"zhang-bridge", "0.611415"}};
        Driver user;
        const QFileInfoList files = QDir(":/examples").entryInfoList();
        QVERIFY(files.size() > printed.size());
        for (const QFileInfo& file : files) {
            user.trigger("example-" + file.baseName());
            QVERIFY2(user.reliability().contains(printed.value(file.baseName(), "0.")),
                     qPrintable(file.baseName() + user.label("details")));
        }
    }

    void aStaleResultIsNeverShown() {
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        user.trigger("pause");
        user.find<QLineEdit>("demand")->setFocus();
        Driver::key(Qt::Key_Backspace);
        Driver::type("4\n");
        QCOMPARE(user.reliability(), "–");
        QVERIFY(user.find<Plot>("curve")->veil().contains("Out of date"));
        QCOMPARE(user.cell("Reliability at each demand", 0, 1), "");
        Driver::key(Qt::Key_F5);
        QCOMPARE(user.reliability(), "0.20412");
        user.trigger("pause");
        user.trigger("undo");
        QCOMPARE(user.label("reliability"), "–");
        QCOMPARE(user.reliability(), "0.611415");
    }

    void ninesCopeWithZeroAndWithTinyFigures() {
        Driver user;
        Network network =
            networkFrom({.size = 2, .rows = 1, .states = {{{1}, 1e-15}, {{2}, 1e-8}, {{3}, 1 - 1e-8}}});
        network.unit = "MW";
        network.sinks[0].demand = Capacity{3};
        user.window.adopt(network, {});
        QVERIFY(user.reliability().startsWith("0.99999999"));
        QVERIFY(user.label("downtime").contains("0.315 seconds a year"));
        user.find<QTabBar>("curveModes")->setCurrentIndex(1);
        const PlotData& data = user.find<Plot>("curve")->plotData();
        const QList<QPointF>& steps = data.series.front().points;
        QCOMPARE(data.y.label(steps[0].y()), "0");
        QVERIFY(data.y.low < steps[0].y() && steps[0].y() < -15 && std::abs(steps[2].y() + 15) < 1e-6);
        QCOMPARE(data.x.title, "Demand (MW)");
    }

    void theChartZoomsAndReadsOut() {
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        Plot* chart = user.find<Plot>("curve");
        chart->repaint();
        const QRectF whole = chart->range();
        QVERIFY(chart->readOutAt(chart->rect().center()).contains("Reliability 0."));
        QTest::mousePress(chart, Qt::LeftButton, {}, {100, 100});
        QTest::mouseRelease(chart, Qt::LeftButton, {}, {200, 200});
        QVERIFY(chart->range().width() < whole.width() / 2);
        QTest::mouseDClick(chart, Qt::LeftButton);
        QCOMPARE(chart->range(), whole);
    }

    void thePanelChoosesTheMethodAndItsBudgets() {
        Driver user("bridge");
        user.find<QComboBox>("method")->setCurrentText("enumeration");
        user.find<QSpinBox>("seed")->setValue(42);
        QCOMPARE(user.reliability(), "0.611415");
        QVERIFY(user.label("details").contains("enumeration"));
        QCOMPARE(user.window.document().options().seed, 42U);
    }

    void runningOutOfMemoryLosesNothing() {
        Driver user;
        user.find<QComboBox>("method")->setCurrentText("sweep");
        user.find<QSpinBox>("memoryLimit")->setValue(8);
        user.window.adopt(endlessNetwork(), {});
        QCOMPARE(user.reliability(), "–");
        QCOMPARE(user.window.liveAnalysis().status(), LiveAnalysis::Status::Failed);
        QVERIFY2(user.label("details").contains("memory") || user.label("details").contains("wide"),
                 qPrintable(user.label("details")));
        QVERIFY(user.network() == endlessNetwork());
    }

    void theBandShowsWhileItRunsAndStopKeepsIt() {
        Driver user;
        user.window.adopt(endlessNetwork(), {});
        const LiveAnalysis& live = user.window.liveAnalysis();
        QTRY_VERIFY_WITH_TIMEOUT(live.answer().curve && user.find<QPushButton>("stop")->isVisible(), 50000);
        QVERIFY(user.label("details").contains("Best so far"));
        QVERIFY(user.find<Plot>("curve")->plotData().series.front().style == PlotSeries::Style::Band);
        user.press("stop");
        QVERIFY(user.reliability().startsWith("≈"));
        QCOMPARE(live.status(), LiveAnalysis::Status::Done);
    }

    void cancelEditOpenAndQuitWhileItRuns() {
        Driver user;
        LiveAnalysis& live = user.window.liveAnalysis();
        const auto startEndlessWork = [&] {
            user.window.document().reset(endlessNetwork());
            QTRY_VERIFY(live.job().isRunning() && user.find<QPushButton>("cancel")->isVisible());
        };
        startEndlessWork();
        QTest::mouseClick(user.find<QPushButton>("cancel"), Qt::LeftButton);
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

    void theManualOpensOffline() {
        Driver user;
        user.trigger("help");
        QVERIFY(user.find<QTextBrowser>()->toPlainText().contains("Double-click"));
        QCOMPARE(user.find<QListWidget>("Pages of the manual")->count(),
                 QDir(test::projectFile("docs")).entryList({"*.md"}).size());
    }

    void viewsHaveAccessibleNamesAndShortcutsAreUnique() {
        Driver user("bridge");
        for (const QAbstractItemView* view : user.window.findChildren<QAbstractItemView*>()) {
            QVERIFY(!view->inherits("QTableView") || !view->accessibleName().isEmpty());
        }
        for (const QWidget* picture : user.window.pictures()) QVERIFY(!picture->accessibleName().isEmpty());
        QSet<QKeySequence> taken;
        for (const QAction* action : user.window.findChildren<QAction*>()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                taken << keys;
            }
        }
    }
};

FLOWREL_TEST(ResultsTest)
#include "results_test.moc"
