// The window says its results in the user's words.
#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPointer>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QTableView>

#include "app/charts/plot.h"
#include "app/common/language.h"
#include "app/common/plain_words.h"
#include "app/common/verdict.h"
#include "app/document/patterns.h"
#include "app/widgets/result_page.h"
#include "engine/model/distribution.h"
#include "tests/support/networks.h"
#include "tests/support/testing.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::DialogAnswer;
using test::Driver;

class AnswersTest : public QObject {
    Q_OBJECT

    static bool shows(Driver& user, ResultPage* page) {
        user.showPageOf(page);
        return QTest::qWaitFor([&] { return !page->isBusy(); }, 120000) && page->hasResult();
    }

    QLocale original_;

private slots:
    void cleanup() {
        installLanguage("en");
        QLocale::setDefault(original_);
    }

    void figuresReadAsPeopleSayThem() {
        const Network network{.unit = "MW", .sinks = {{{"t"}, Capacity{2850}}}};
        const Figures figures = Figures::exact(0.9154, 0.0846);
        QCOMPARE(Verdict::of(network, figures).simplified(),
                 "Meets 2,850 MW 91.5% of the time: about 741 hours a year short.");
        QCOMPARE(Verdict::onTarget(0.99, figures).simplified(), "Target 99%: missed.");
        QCOMPARE(Verdict::onTarget(0.99, Figures::exact(0.99, 0.01)).simplified(), "Target 99%: met.");
        QCOMPARE(Verdict::onTarget(0.99, {0.991, 0.009, 0.008, 0.011}).simplified(),
                 "Target 99%: too close to tell.");
        QCOMPARE(PlainWords::reliability(Figures::exact(0.98996, 0.01004)), "98.9%");
        QCOMPARE(PlainWords::reliability(Figures::exact(0.99, 0.01)), "99%");
        QCOMPARE(PlainWords::reliability(Figures::exact(1, 1e-30)), "99.99999999999%");
        QCOMPARE(PlainWords::chance(Amount::exact(1.01e-9)), "1 in 990 million");
        QCOMPARE(PlainWords::chance({2e-5, 1e-5, 5e-5}), "1 in 100,000 to 1 in 20,000");
        QCOMPARE(PlainWords::time({0.0015, 0.001, 0.002}), "8.76 to 17.5 hours a year");
    }

    void componentsGoByTheirNamesOrTheirEnds() {
        const Network network{.unit = "MW",
                              .nodes = {{{"14"}, "Bus 14"}, {{"16"}, "Bus 16"}},
                              .arcs = {{{"e176"}, {"14"}, {"16"}, true},
                                       {{"a2"}, {"16"}, {"14"}, true},
                                       {{"Tie"}, {"14"}, {"16"}}},
                              .sources = {{{"g1"}, {"14"}}, {{}, {"14"}}, {{"Hydro"}, {"16"}}}};
        const ComponentNames names(network);
        QCOMPARE(names.of({ComponentKind::Arc, "a2"}), "Bus 14 – Bus 16, circuit 2");
        QCOMPARE(names.of({ComponentKind::Arc, "Tie"}), "Tie (Bus 14 → Bus 16)");
        QCOMPARE(names.of({ComponentKind::Source, "14"}), "Generator at Bus 14, unit 2");
        QCOMPARE(names.of({ComponentKind::Source, "Hydro"}), "Hydro");
        QCOMPARE(names.of({ComponentKind::Demand, "16"}), "Demand at Bus 16");
    }

    void theNavigatorHasTheUsersQuestions() {
        Driver user;
        QStringList topics;
        for (const QListWidgetItem* item :
             user.find<QListWidget>("navigator")->findItems({}, Qt::MatchContains))
            topics << item->text();
        QCOMPARE(topics.join(", "),
                 "Model, Overview, Weak points, Outages, Load points, Traffic, Headroom, Over time, "
                 "Upgrades, Expert");
    }

    void aTotalDemandIsSharedAndATargetStartsNoNewAnalysis() {
        Driver user("power");
        const std::vector<Sink> before = user.network().sinks;
        const double total = user.find<QLineEdit>("demand")->text().toDouble();
        user.fill("demand", "401");
        QCOMPARE(user.find<QLineEdit>("demand")->text(), "401");
        for (std::size_t i = 0; i < before.size(); ++i)
            QVERIFY(std::abs(user.network().sinks[i].demand.value_or(Capacity()).value -
                             before[i].demand.value_or(Capacity()).value * 401 / total) < 0.002);
        user.reliability();
        user.fill("target", "50%");
        QCOMPARE(user.window.liveAnalysis().status(), LiveAnalysis::Status::Done);
        FLOWREL_CONTAINS(user.label("verdict").simplified(), "Target 50%: met.");
    }

    void theDrawingIsColouredAndLabelledByEachMeasure() {
        Driver user("power");
        const Document& document = user.window.document();
        auto* colours = user.find<QComboBox>("colourBy");
        for (const char* measure :
             {"Capacity", "Availability", "Flow", "Loading", "Importance", "A load point's risk"}) {
            colours->setCurrentText("Nothing");
            QVERIFY(!user.canvas.scene().greatestHeat);
            colours->setCurrentText(measure);
            QTRY_VERIFY2_WITH_TIMEOUT(user.canvas.scene().greatestHeat > 0, measure, 60000);
        }
        QCOMPARE(document.heat().values.size(), user.network().sinks.size());
        user.find<QComboBox>("labelBy")->setCurrentText("Availability");
        QCOMPARE(user.canvas.scene().arcs[3].label, "99.8%");

        user.click(user.arc("L4"));
        user.trigger("delete");
        QVERIFY(document.heat().values.empty());
        QTRY_VERIFY_WITH_TIMEOUT(!document.heat().values.empty(), 60000);
    }

    void aRiskInTheOverviewShowsOnTheDrawing() {
        Driver user("bridge");
        QCOMPARE(user.gist("failures").size(), 5);
        user.find<QListWidget>("Greatest risks")->setCurrentRow(2);
        QVERIFY(user.window.document().degraded() == (std::vector<ComponentRef>{{ComponentKind::Arc, "a2"}}));
        FLOWREL_CONTAINS(user.gist("recommend").value(0),
                         "Duplicate n1 → t. The demand is then met 78.5% of the time");
        user.press("recommend.apply");
        QVERIFY(user.reliability().startsWith("0.785"));
        QCOMPARE(user.steps(), 1);
    }

    void negligibleRowsFoldAwayAndDigitsAreAClickAway() {
        Driver user("power");
        auto* page = user.find<ResultPage>("failures");
        page->findChild<QWidget*>("failures.top")->setProperty("value", 300);
        QVERIFY(shows(user, page));
        const QAbstractItemModel& rows = *user.find<QTableView>("Likeliest failures")->model();
        const int shown = rows.rowCount();
        page->findChild<QCheckBox*>("unfold")->click();
        QVERIFY(rows.rowCount() > shown);
        QVERIFY(user.cell("Likeliest failures", shown, 1).toDouble() <=
                1e-3 * user.cell("Likeliest failures", 0, 1).toDouble());

        QVERIFY(rows.index(shown, 1).data().toString().startsWith("1 in "));
        user.trigger("allDigits");
        QCOMPARE(rows.index(shown, 1).data().toString(), user.cell("Likeliest failures", shown, 1));
        user.trigger("allDigits");
    }

    void aLongStudyShowsItsResultSoFarAndItsProgressNeverFalls() {
        Driver user;
        user.window.adopt(test::endlessNetwork(), {});
        LiveStudy& study = user.window.liveAnalysis().study("importance");
        std::vector<double> progress;
        connect(&study.job(), &Job::progressed, this, [&](double done) { progress.push_back(done); });
        const auto leave = qScopeGuard([&] { study.job().disconnect(this); });
        auto* page = user.find<ResultPage>("importance");
        user.showPageOf(page);
        QTRY_VERIFY_WITH_TIMEOUT(page->status().contains("So far") && progress.size() > 3, 100000);
        QVERIFY(page->isBusy() && !user.window.document().heat().values.empty() &&
                std::ranges::is_sorted(progress));
        study.job().stop();
        QTRY_VERIFY_WITH_TIMEOUT(page->hasResult(), 100000);
    }

    void roundingIsOfferedWhereTheAnswerIsNotExact() {
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        QVERIFY(!user.find<QWidget>("round")->isVisible());
        user.window.document().setOptions({.method = Method::MonteCarlo, .samples = 1000});
        QVERIFY(user.reliability().startsWith("≈"));
        const DialogAnswer step([](QDialog& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue("2");
            dialog.accept();
        });
        user.press("round");
        QVERIFY(user.window.document().options().step == Capacity{2});
        FLOWREL_CONTAINS(user.label("doubts"), "multiples of 2");
        QCOMPARE(user.find<QLineEdit>("step")->text(), "2");
    }

    void theNinesAxisEndsWhereChancesStopMattering() {
        Driver user;
        Network network = networkFrom({.size = 2, .rows = 1, .states = parallelUnits(100, {1}, 0.99)});
        network.sinks[0].demand = Capacity{95};
        user.window.adopt(network, {});
        user.reliability();
        user.find<QTabBar>("curveModes")->setCurrentIndex(1);
        const PlotData& data = user.find<Plot>("curve")->plotData();
        QVERIFY(data.y.low > -11);
        QCOMPARE(data.y.label(data.series.front().points.front().y()), "≤ 1e-10");
    }

    void listsLeaveOutCutsThatCannotOccur() {
        Driver user("yeh-1");
        auto* list = user.find<QTableView>("Cuts, paths and vectors");
        user.showPageOf(list);
        QTRY_VERIFY(list->model()->rowCount() > 0);
        for (int row = 0; row < list->model()->rowCount(); ++row)
            QVERIFY(user.cell("Cuts, paths and vectors", row, 1).toDouble() > 0);
    }

    void noPageOrTableIsCutOffOnASmallScreen_data() {
        QTest::addColumn<QString>("language");
        QTest::newRow("English") << "en";
        QTest::newRow("German") << "de";
    }

    void noPageOrTableIsCutOffOnASmallScreen() {
        QFETCH(QString, language);
        installLanguage(language);
        Driver user("power");
        user.window.resize(1366, 710);
        user.window.document().edit("more", [](Network& network) {
            for (Node& node : network.nodes) node.label = "Umspannwerk " + node.id.value;
            for (Arc& arc : network.arcs) arc.repairHours = 10;
            network.upgrades = {{.cost = 1, .target = {ComponentKind::Arc, "L4"}}};
        });
        user.reliability();
        user.trigger("pin");
        user.click(user.arc("L4"));
        for (ResultPage* page : user.window.findChildren<ResultPage*>()) {
            if (page->objectName() != "compare") shows(user, page);
        }
        int tables = 0;
        for (const QPointer<QTableView> table : user.window.findChildren<QTableView*>()) {
            if (!table) continue;
            user.showPageOf(table);
            QTest::qWait(20);
            if (!table || !table->isVisible()) continue;
            ++tables;
            QVERIFY2(table->horizontalScrollBar()->maximum() == 0, qPrintable(table->accessibleName()));
            for (const QScrollArea* area : user.window.findChildren<QScrollArea*>()) {
                QVERIFY2(
                    !area->isVisible() ||
                        area->horizontalScrollBar()->maximum() + area->verticalScrollBar()->maximum() == 0,
                    qPrintable(table->accessibleName() + u' ' + area->widget()->metaObject()->className()));
            }
        }
        QVERIFY(tables > 15);
        QCOMPARE(user.window.size(), QSize(1366, 710));
    }
};

FLOWREL_TEST(AnswersTest)

#include "answers_test.moc"
