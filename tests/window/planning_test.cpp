#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QTableView>

#include <QLabel>
#include "app/charts/heat_map.h"
#include "app/charts/plot.h"
#include "app/charts/ranked_bars.h"
#include "app/common/number_text.h"
#include "app/document/patterns.h"
#include "app/planning/advice_page.h"
#include "tests/support/networks.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::DialogAnswer;
using test::Driver;

namespace {

/// Brings the page into sight, and waits until it has done its work.
bool answers(Driver& user, ResultPage* page) {
    user.showPageOf(page);
    return QTest::qWaitFor([&] { return !page->isBusy(); }, 120000) && page->hasResult();
}

bool answers(Driver& user, const QString& study) {
    return answers(user, user.find<ResultPage>(study));
}

bool says(Driver& user, const QString& study, const QString& words) {
    return std::ranges::any_of(
        user.find<ResultPage>(study)->findChildren<QLabel*>(),
        [&](const QLabel* label) { return label->isVisible() && label->text().contains(words); });
}

Figures byEnumeration(const Network& network) {
    return solve(network, {.method = Method::Enumeration}).figures;
}

Network bridgeWith(const std::vector<Upgrade>& upgrades) {
    Network network = test::bridge();
    network.upgrades = upgrades;
    return network;
}

Upgrade duplicateOf(const char* arc, double cost) {
    return {.cost = cost, .target = {ComponentKind::Arc, arc}};
}

void addUpgrade(Driver& user, int entry) {
    auto* menu = user.find<QMenu>("addUpgrade");
    emit menu->aboutToShow();
    QVERIFY(menu->actions().at(entry)->isEnabled());
    menu->actions().at(entry)->trigger();
}

bool hasInk(QWidget* widget) {
    QImage paper(600, 400, QImage::Format_RGB32);
    paper.fill(Qt::white);
    const QImage blank = paper.copy();
    QPainter painter(&paper);
    dynamic_cast<Picture&>(*widget).paintPicture(painter, paper.rect());
    return paper != blank;
}

}  // namespace

class PlanningTest : public QObject {
    Q_OBJECT

private slots:
    void importanceRanksColoursAndSelects() {
        Driver user("bridge");
        QVERIFY(answers(user, "importance"));
        QVERIFY(user.find<ResultPage>("importance")->status().contains("exact"));
        auto* bars = user.find<ResultPage>("importance")->findChild<RankedBars*>();
        QCOMPARE(bars->bars().size(), 6U);
        QVERIFY(std::ranges::is_sorted(bars->bars(), std::greater(), &RankedBars::Bar::value));
        const Heat& heat = user.window.document().heat();
        for (std::size_t i = 0; i < 6; ++i) {
            Network best = user.network();
            best.arcs[i].states = {{best.arcs[i].states.back().capacity, 1}};
            QVERIFY(test::agree(heat.values.at({ComponentKind::Arc, best.arcs[i].id.value}),
                                byEnumeration(best).reliability - 0.611415, 1e-9));
        }
        QTest::mouseClick(bars, Qt::LeftButton, {}, bars->rowOf(0).center());
        QCOMPARE(user.selection().arcs.size(), 1U);
        QCOMPARE(heat.values.at({ComponentKind::Arc, user.selection().arcs.begin()->value}),
                 bars->bars().front().value);
        QCOMPARE(user.cell("Table of importance", 0, 0), bars->bars().front().name);

        user.find<QComboBox>("measure")->setCurrentText("Loss if always at its worst");
        FLOWREL_COMPARE_NEAR(bars->bars().front().value, 0.611415);
        QCOMPARE(user.canvas.scene().heatTitle, "Loss if always at its worst");
        user.showPageOf(user.find<Plot>("curve"));
        QVERIFY(heat.values.empty());
    }

    void anEditDropsTheResultAtOnceAndBringsANewOne() {
        Driver user("bridge");
        auto* page = user.find<ResultPage>("importance");
        QVERIFY(answers(user, page));
        user.click(user.arc("a3"));
        user.trigger("delete");
        QVERIFY(!page->hasResult() && user.window.document().heat().values.empty());
        QVERIFY(answers(user, page));
        QCOMPARE(page->findChild<RankedBars*>()->bars().size(), 5U);
        user.trigger("pause");
        user.trigger("undo");
        QVERIFY(!answers(user, page));
        QVERIFY(page->status().contains("paused"));
        user.trigger("run");
        QVERIFY(answers(user, page));
    }

    void aFailureLightsUpItsBottleneck() {
        Driver user("power");
        QVERIFY(answers(user, "failures"));
        QVERIFY(user.cell("Likeliest failures", 0, 1).toDouble() >=
                user.cell("Likeliest failures", 1, 1).toDouble());
        QVERIFY(user.canvas.scene().hasHighlight);

        QVERIFY(answers(user, "outages"));
        QVERIFY(says(user, "outages", "no single outage"));
        user.clickCell("Single and double outages", 1, 1);
        QCOMPARE(user.cell("Single and double outages", 1, 1), "L8 down and L9 down");
        QCOMPARE(user.cell("Single and double outages", 1, 2), "1.5e-5");
        QCOMPARE(itemsOf(user.network(), user.window.document().degraded()).arcs,
                 (std::set<ArcId>{{"L8"}, {"L9"}}));
        QVERIFY(itemsOf(user.network(), user.window.document().highlight()).arcs.contains({"L8"}));
        user.showPageOf(user.find<Plot>("curve"));
        QVERIFY(!user.canvas.scene().hasHighlight);
    }

    void aPinnedCurveIsComparedWithTheEditedNetwork() {
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        Driver::key(Qt::Key_K, Qt::ControlModifier);
        user.click(user.arc("a3"));
        Driver::key(Qt::Key_Delete);
        const Figures now = byEnumeration(user.network());
        QCOMPARE(user.reliability(), reliabilityText(now));
        QCOMPARE(user.cell("Pinned curves", 0, 1), "0.611415");
        QCOMPARE(user.cell("Pinned curves", 1, 2), numberText(now.reliability - 0.611415));
        QCOMPARE(user.cell("Comparison at each demand", 2, 3), numberText(now.reliability - 0.611415));
        QVERIFY(user.label("whatIfVerdict").contains("downtime rises"));
        const std::vector<PlotSeries>& series = user.find<Plot>("Comparison of curves")->plotData().series;
        QCOMPARE(std::ranges::count(series, PlotSeries::Style::Line, &PlotSeries::style), 2);
        user.press("unpin");
        QVERIFY(user.window.document().network().pinnedCurves.empty());
    }

    void candidatesAreListedFromTheSelection() {
        Driver user("bridge");
        user.click(user.arc("a2"));
        addUpgrade(user, 0);
        const auto accept = [](QDialog& dialog) { dialog.accept(); };
        const DialogAnswer sameStates(accept);
        addUpgrade(user, 1);
        user.activate();
        user.click(user.node("s"));
        user.click(user.node("t"), Qt::ShiftModifier);
        const DialogAnswer lastStates(accept);
        addUpgrade(user, 3);
        user.activate();
        user.clickCell("Candidates", 2, 1);
        Driver::type("12.5\n");
        user.clickCell("Candidates", 1, 2);
        Driver::type("0: 1%; 3: 99%\n");
        const std::vector<Upgrade>& upgrades = user.network().upgrades;
        QCOMPARE(upgrades.size(), 3U);
        QVERIFY(upgrades[0] == duplicateOf("a2", 1));
        QVERIFY(upgrades[1].action == Upgrade::Action::Replace &&
                upgrades[1].states == (Distribution{{{0}, 0.01}, {{3}, 0.99}}));
        QCOMPARE(user.cell("Candidates", 2, 0), "New arc s → t");
        QCOMPARE(upgrades[2].cost, 12.5);
        QCOMPARE(user.reliability(), "0.611415");
    }

    void adviceKeepsToTheBudgetAndAppliesInOneStep() {
        Driver user;
        user.window.adopt(bridgeWith({duplicateOf("a1", 2), duplicateOf("a2", 2), duplicateOf("a5", 1),
                                      duplicateOf("a6", 3)}),
                          {});
        const Network before = user.network();
        double best = 0;
        for (const studies::UpgradeSet& affordable : std::vector<studies::UpgradeSet>{{0, 2}, {1, 2}, {3}}) {
            best = std::max(best, byEnumeration(studies::applyUpgrades(before, affordable)).reliability);
        }
        QCOMPARE(user.reliability(), "0.611415");
        user.fill("advise.budget", "3");
        QVERIFY(answers(user, "advise"));
        QCOMPARE(user.label("adviceVerdict"), "Of the listed candidates, proven best within the budget:");
        user.press("applyPlan");
        QCOMPARE(user.steps(), 1);
        QCOMPARE(user.reliability(), numberText(best));
        QVERIFY(user.find<Plot>("Comparison of curves")->isVisible());
        QCOMPARE(user.cell("Pinned curves", 0, 1), "0.611415");
        user.trigger("undo");
        QVERIFY(user.network() == before);
    }

    void adviceSaysWhetherATargetIsReached() {
        Driver user;
        user.window.adopt(bridgeWith({duplicateOf("a1", 2), duplicateOf("a5", 1)}), {});
        user.fill("advise.target", "62%");
        QVERIFY(answers(user, "advise"));
        QVERIFY(user.label("adviceVerdict").contains("cheapest"));
        QVERIFY(user.label("plan").contains("Cost 1,"));
        user.fill("advise.target", "0.9999");
        QVERIFY(answers(user, "advise"));
        QVERIFY(user.label("adviceVerdict").startsWith("No plan from the listed candidates reaches"));
        user.fill("advise.target", "high");
        QVERIFY(!answers(user, "advise"));
        QVERIFY(user.find<ResultPage>("advise")->status().contains("high"));
    }

    void adequacyFollowsFromTheCurve() {
        Driver user("bridge");
        user.fill("target", "0.8");
        QVERIFY(answers(user, "adequacy"));
        const Curve whole = curve(user.network(), {.method = Method::Enumeration});
        const double unserved =
            whole.at({1}).unreliability + whole.at({2}).unreliability + whole.at({3}).unreliability;
        const QStringList wanted{"0.388585", numberText(0.388585 * 8760), numberText(whole.expectedFlow),
                                 numberText(unserved), "2"};
        for (int row = 0; row < wanted.size(); ++row)
            QCOMPARE(user.cell("Figures of “Adequacy figures”", row, 1), wanted[row]);
        QCOMPARE(user.cell("Each sink, if it alone had to be served", 0, 1), "0.611415");
    }

    void severalSinksAreMappedScaledAndRanked() {
        Driver user("yeh-1");
        QVERIFY(answers(user, "demand-map"));
        auto* map = user.find<HeatMap>();
        QVERIFY(map->readOutAt(map->cellBox(2, 1).center()).contains("Reliability 0.81018"));
        QVERIFY(answers(user, "scaling"));
        QVERIFY(user.find<Plot>("Reliability as the demands scale")
                    ->plotData()
                    .readOut({1, 0})
                    .contains("0.81018"));
        user.clickCell("Sinks", 1, 2);
        Driver::type("1\n");
        QVERIFY(answers(user, "priorities"));
        Network firstAlone = user.network();
        firstAlone.sinks.erase(firstAlone.sinks.begin());
        QCOMPARE(user.cell("Service by priority", 0, 1), "t2");
        QCOMPARE(user.cell("Service by priority", 0, 2), reliabilityText(byEnumeration(firstAlone)));
        QCOMPARE(user.cell("Service by priority", 1, 2), "0.81018");
    }

    void twoCommoditiesAreMapped() {
        Driver user("lin-2");
        QVERIFY(answers(user, "demand-map"));
        auto* map = user.find<HeatMap>();
        const std::vector<Commodity>& goods = user.network().commodities;
        const QRectF cell =
            map->cellBox(static_cast<int>(goods[0].demand), static_cast<int>(goods[1].demand));
        QVERIFY(map->readOutAt(cell.center()).contains("Reliability 0.53235"));
    }

    void scenariosAreWeighted() {
        Driver user("bridge");
        user.press("addScenario");
        user.clickCell("Scenarios", 0, 1);
        Driver::type("25%\n");
        QCOMPARE(user.reliability(), "–");
        user.press("addScenario");
        user.clickCell("Scenarios", 1, 2);
        Driver::type("4\n");
        QCOMPARE(user.reliability(), numberText(0.25 * 0.611415 + 0.75 * 0.20412));
        const DialogAnswer percentage([](QDialog& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue("100");
            dialog.accept();
        });
        user.press("scaleScenario");
        QCOMPARE(user.reliability(), "0.611415");
    }

    void aSharedRiskDropsItsMembersTogether() {
        Driver user("bridge");
        user.press("addRisk");
        QVERIFY(user.label("notice").contains("First select"));
        user.click(user.arc("a1"));
        user.click(user.arc("a5"), Qt::ShiftModifier);
        user.press("addRisk");
        QCOMPARE(user.cell("Shared risks", 0, 2), "a1; a5");
        user.clickCell("Shared risks", 0, 1);
        Driver::type("0.2\n");
        QCOMPARE(user.reliability(), numberText(0.8 * 0.611415));
        user.clickCell("Shared risks", 0, 2);
        Driver::type("a1; a9\n");
        QVERIFY(user.label("notice").contains("a9"));
        QCOMPARE(user.network().riskGroups[0].members.size(), 2U);
    }

    void everyPageAnswersOrExplainsOnAnyNetwork() {
        Driver user;
        std::vector<Network> networks{{}};
        for (const Distribution& states :
             std::vector<Distribution>{{{{0}, 1}}, {{{5}, 1}}, {{{0}, 0.5}, {{1}, 0.5}}}) {
            networks.push_back(networkFrom({.size = 2, .rows = 1, .states = states}));
            networks.back().upgrades = {duplicateOf(networks.back().arcs[0].id.value.c_str(), 1)};
        }
        for (const char* example : {"zuo-vectors", "lin-1", "water"}) {
            user.window.files().openExample(example);
            networks.push_back(user.network());
        }
        const QRegularExpression notANumber(R"(\b(nan|inf)\b)", QRegularExpression::CaseInsensitiveOption);
        for (const Network& network : networks) {
            user.window.adopt(network, {});
            for (ResultPage* page : user.window.findChildren<ResultPage*>()) {
                answers(user, page);
                // The steps to the answer take the overview's place.
                if (network == Network() && page->objectName().endsWith(".gist")) continue;
                QVERIFY2(!page->status().contains("Computing") && !page->status().contains("unexpectedly"),
                         qPrintable(page->objectName() + u' ' + page->status()));
                page->repaint();
                for (const QTableView* table : page->findChildren<QTableView*>()) {
                    const QAbstractItemModel& cells = *table->model();
                    for (int i = 0; i < cells.rowCount() * cells.columnCount(); ++i) {
                        QVERIFY(!cells.index(i / cells.columnCount(), i % cells.columnCount())
                                     .data()
                                     .toString()
                                     .contains(notANumber));
                    }
                }
            }
        }
    }

    void everyChartPaintsItselfForExport() {
        Driver user("power");
        QVERIFY(!answers(user, "advise"));
        user.press("suggest");
        QTRY_VERIFY(!user.network().upgrades.empty());
        QVERIFY(user.reliability().startsWith("0.999"));
        for (ResultPage* page : user.window.findChildren<ResultPage*>()) {
            const auto study = std::ranges::find(studies::all(), page->objectName().toStdString(),
                                                 &studies::StudySpec::name);
            const bool lacksData =
                study != studies::all().end() && study->suits != nullptr && !study->suits(user.network());
            QVERIFY2(answers(user, page) || (lacksData && !page->status().isEmpty()),
                     qPrintable(page->status()));
        }
        const std::vector<QWidget*> pictures = user.window.pictures();
        QVERIFY(pictures.size() >= 7);
        for (QWidget* picture : pictures) {
            user.showPageOf(picture);
            if (picture->isVisibleTo(picture->parentWidget()))
                QVERIFY2(hasInk(picture), qPrintable(picture->accessibleName()));
        }
    }
};

FLOWREL_TEST(PlanningTest)
#include "planning_test.moc"
