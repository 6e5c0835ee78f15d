// A newcomer's and a planner's first hour, on a real backbone.
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>

#include "app/charts/ranked_bars.h"
#include "app/formats/files.h"
#include "app/planning/advice_page.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::Driver;

class BackboneTest : public QObject {
    Q_OBJECT

    static void setUpGeant(Driver& user) {
        const QString path = test::sharedFile("data/zoo/Geant2012.graphml");
        user.window.adopt(readNetwork(path).network, path);
        user.press("editBareArcs");
        Driver::type("0\t0.05\t1\t0.25\t2\t0.7\n");
        user.choose("chooseSource", "UK");
        user.choose("chooseSink", "GR");
    }

private slots:
    void initTestCase() { FLOWREL_REQUIRE_SHARED(); }

    void aNewcomerGetsTheExactCurve() {
        Driver user;
        setUpGeant(user);
        QCOMPARE(user.reliability(), "0.9998362");
        QVERIFY(user.label("details").contains("exact"));
        QCOMPARE(user.cell("Reliability at each demand", 4, 2), "0.114496");
        QCOMPARE(user.cell("Reliability at each demand", 6, 2), "0.76306");
    }

    void aPlannerFindsTheWeakestLinkAndUpgradesIt() {
        Driver user;
        setUpGeant(user);
        user.fill("demand", "4");
        auto* page = user.find<ResultPage>("importance");
        user.showPageOf(page);
        QTRY_VERIFY(page->hasResult());
        auto* bars = user.find<RankedBars>();
        QTRY_COMPARE(bars->bars().size(), 61U);
        QVERIFY(bars->bars().front().name.contains("GR"));
        user.fill("advise.budget", "2");
        user.press("suggest");
        QTRY_VERIFY_WITH_TIMEOUT(user.find<AdvicePage>()->hasResult(), 120000);
        user.press("applyPlan");
        QCOMPARE(user.network().arcs.size(), 63U);
        QVERIFY(user.reliability().toDouble() > 0.98);
        QCOMPARE(user.cell("Pinned curves", 0, 1), "0.885504");
        QVERIFY(user.label("whatIfVerdict").contains("downtime falls"));
    }
};

FLOWREL_TEST(BackboneTest)
#include "backbone_test.moc"
