#include <QComboBox>
#include <QTableView>

#include "app/widgets/result_page.h"
#include "tests/window/driver.h"

namespace flowrel::test {

class WindowRulesTest : public QObject {
    Q_OBJECT

private slots:
    static void theRuleIsChosenAndSetBesideTheMaximumFlow() {
        Driver user("loop");
        QCOMPARE(user.reliability(), "0.937542");
        FLOWREL_CONTAINS(user.label("ruleAssumes"), "reactances");
        QTRY_VERIFY(user.label("details").contains("As a maximum flow: 99.78%"));
        user.choose("routing", "Any");
        QCOMPARE(user.reliability(), "0.997847");
        FLOWREL_CONTAINS(user.label("doubts"), "DC power flow could be used");
        QVERIFY(!user.label("details").contains("maximum flow"));
    }

    static void theDrawingShowsTheLoadingUnderAChosenOutage() {
        Driver user("loop");
        auto* page = user.find<ResultPage>("flows");
        user.showPageOf(page);
        const auto loadingOf = [&](const char* arc) {
            const auto& values = user.window.document().heat().values;
            return values.contains({ComponentKind::Arc, arc}) ? values.at({ComponentKind::Arc, arc}) : -1;
        };
        QTRY_VERIFY(loadingOf("Tie") > 0);
        page->findChild<QComboBox*>()->setCurrentText("Tie");
        QTRY_COMPARE(loadingOf("Tie"), 0);
        QVERIFY(loadingOf("L1") > 0);
    }

    static void theListAndTheMatrixEditTheSameTraffic() {
        Driver user("carrier");
        user.clickCell("Traffic matrix", 0, 5);
        QCOMPARE(user.cell("Traffic matrix", 0, 5), "36");
        QAbstractItemModel* matrix = user.find<QTableView>("Traffic matrix")->model();
        matrix->setData(matrix->index(0, 5), "30");
        matrix->setData(matrix->index(0, 2), "1");
        QVERIFY(user.network().traffic.front().demand.value == 30 &&
                user.network().traffic.back().id.value == "West-North");
        matrix->setData(matrix->index(0, 2), "");
        QCOMPARE(user.network().traffic.size(), 12);
        user.window.document().select({.nodes = {{"West"}, {"South"}}});
        user.press("addTraffic");
        QCOMPARE(user.network().traffic.size(), 14);
        user.window.document().select({.nodes = {{"West"}}});
        user.trigger("delete");
        QCOMPARE(user.network().traffic.size(), 6);
        QVERIFY(user.reliability() != "–");
        FLOWREL_CONTAINS(user.label("verdict"), "Carries all its traffic");
    }
};

FLOWREL_TEST(WindowRulesTest)

}  // namespace flowrel::test

#include "rules_test.moc"
