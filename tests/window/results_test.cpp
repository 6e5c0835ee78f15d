#include <QAbstractButton>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>
#include <QTabBar>
#include <QTextBrowser>
#include <cmath>

#include "app/charts/curve_chart.h"
#include "app/common/marked_reliability.h"
#include "app/document/patterns.h"
#include "app/formats/io/file_io.h"
#include "app/widgets/result_text.h"
#include "tests/support/networks.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::Driver;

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

    void theStepsToACurveAreOffered() {
        Driver user;
        Network network = test::bridge();
        const Distribution states = std::exchange(network.arcs[2].states, {});
        const NodeId source = network.sources[0].node;
        const NodeId sink = network.sinks[0].node;
        network.sources.clear();
        network.sinks.clear();
        user.window.adopt(network, {});
        user.choose("chooseSink", QString::fromStdString(sink.value));
        user.choose("chooseSource", QString::fromStdString(source.value));
        QVERIFY(!user.find<Plot>("curve")->isVisible());
        user.press("editBareArcs");
        user.clickCell("states", 0, 0);
        Driver::type("0\t0.1\t1\t0.9\n");
        QVERIFY(user.network().arcs[2].states == states);
        user.fill("demand", "3");
        QCOMPARE(user.reliability(), "0.611415");
        QVERIFY(user.find<Plot>("curve")->isVisible());
    }

    void aFlowThatCanBeUnlimitedStillHasItsHeadline() {
        Driver user("bridge");
        user.window.document().edit("unlimited", [](Network& network) {
            for (Arc& arc : network.arcs) arc.states = {{{0}, 0.5}, {Capacity::unlimited(), 0.5}};
        });
        QCOMPARE(user.reliability(), "0.5");
        QVERIFY(user.find<Plot>("curve")->veil().contains("no curve"));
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
        QVERIFY(user.label("verdict").contains("0.315 seconds a year"));
        QCOMPARE(user.find<QTabBar>("curveModes")->currentIndex(), 1);
        const PlotData& data = user.find<Plot>("curve")->plotData();
        const QList<QPointF>& steps = data.series.front().points;
        QCOMPARE(data.y.label(steps[0].y()), "0");
        QVERIFY(data.y.low < steps[0].y() && steps[0].y() < -15 && std::abs(steps[2].y() + 15) < 1e-6);
        QCOMPARE(data.x.title, "Demand (MW)");
    }

    void aChartThatKeepsItsAxesShowsTheNewPoints() {
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        Plot* chart = user.find<Plot>("curve");
        const QImage before = chart->grab().toImage();
        user.window.document().edit("weaken", [](Network& network) {
            network.arcs[4].states = {{{0}, 0.5}, {{1}, 0.5}};
        });
        QVERIFY(user.reliability() != "0.611415");
        QVERIFY(chart->grab().toImage() != before);
        user.trigger("undo");
        QCOMPARE(user.reliability(), "0.611415");
        QCOMPARE(chart->grab().toImage(), before);
    }

    void anEstimateShowsOnlyTheDigitsItWarrants() {
        QCOMPARE(markedReliability({0.687248, 0.312752, 0.305, 0.321}), "≈ 0.687");
        QCOMPARE(markedReliability({1 - 1.234e-9, 1.234e-9, 1.1e-9, 1.4e-9}), "≈ 0.99999999877");
        QCOMPARE(markedReliability({1, 0, 0, 3e-5}), "≈ 0.99997");
        QCOMPARE(markedReliability({0.5, 0.5, 0.104, 0.896}), "0.1 to 0.9");
    }

    void theChartZoomsAndReadsOut() {
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        Plot* chart = user.find<Plot>("curve");
        chart->repaint();
        const QRectF whole = chart->range();
        QVERIFY(chart->readOutAt(chart->rect().center()).contains("Reliability 0."));
        QTest::mousePress(chart, Qt::LeftButton, {}, {100, 60});
        QTest::mouseRelease(chart, Qt::LeftButton, {}, {200, 160});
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

    void theBandShowsWhileItRunsAndStopKeepsIt() {
        Driver user;
        user.window.adopt(test::endlessNetwork(), {});
        const LiveAnalysis& live = user.window.liveAnalysis();
        auto* stop = user.find<QWidget>("answer")->findChild<QPushButton*>("stop");
        QTRY_VERIFY_WITH_TIMEOUT(live.answer().curve && stop->isVisible(), 50000);
        QVERIFY(user.label("kind").contains("so far"));
        QVERIFY(user.find<Plot>("curve")->plotData().series.front().style == PlotSeries::Style::Band);
        QTest::mouseClick(stop, Qt::LeftButton);
        QVERIFY(user.reliability().contains(QRegularExpression("^≈| to ")));
        QCOMPARE(live.status(), LiveAnalysis::Status::Done);
    }

    void theManualOpensOffline() {
        Driver user;
        user.trigger("help");
        QVERIFY(user.find<QTextBrowser>()->toPlainText().contains("Double-click"));
        QCOMPARE(user.find<QListWidget>("Pages of the manual")->count(),
                 QDir(test::projectFile("docs")).entryList({"*.md"}).size());
        const QRegularExpression image(R"(\]\((images/[^)]+)\))");
        const QString guide = QString::fromUtf8(readBytes(":/docs/guide.md"));
        QVERIFY(guide.contains(image));
        for (const QRegularExpressionMatch& found : image.globalMatch(guide)) {
            const QVariant loaded =
                user.find<QTextBrowser>()->loadResource(QTextDocument::ImageResource, found.captured(1));
            QVERIFY2(!loaded.value<QImage>().isNull(), qPrintable(found.captured(1)));
        }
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
