#include <QApplication>
#include <QComboBox>
#include <QToolTip>
#include <QWheelEvent>

#include "app/canvas/label_placer.h"
#include "app/document/edits.h"
#include "app/document/link_types.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::DialogAnswer;
using test::Driver;

class CanvasTest : public QObject {
    Q_OBJECT

private slots:
    void aNodeDroppedOnItsNeighbourAddsNothingUnasked() {
        Driver user("power");
        const Network before = user.network();
        user.drag(user.node("City"), user.node("North"));
        QVERIFY(user.network() == before);
        FLOWREL_CONTAINS(user.label("notice"), "joined already");

        // The last distribution that was used belongs to another network.
        rememberUsedStates({{{0}, 0.5}, {{7}, 0.5}});
        user.window.document().select({.nodes = {{"City"}, {"North"}}});
        user.trigger("join");
        QVERIFY(user.network().arcs.back().states == findArc(before, {"L4"})->states);
        QVERIFY(user.network().arcs.back().undirected);
        QVERIFY((user.arc("L4") - user.arc("a1")).manhattanLength() > 8);
    }

    void aDoubleClickOnASinksLabelEditsItsDemand() {
        Driver user("bridge");
        user.canvas.repaint();
        const auto label = std::ranges::find_if(user.canvas.labels(), [&](const PlacedLabel& one) {
            return one.node >= 0 && user.canvas.scene().nodes[one.node].isSink;
        });
        QVERIFY(label != user.canvas.labels().end());
        user.doubleClick(label->box.center().toPoint());
        Driver::type("4\n");
        QCOMPARE(user.network().nodes.size(), 4U);
        QCOMPARE(user.reliability(), "0.20412");
    }

    void lockedNodesStayButCanBeJoined() {
        Driver user("bridge");
        user.trigger("lock");
        const Network locked = user.network();
        user.click(user.node("n1"));
        user.drag(user.node("n1"), user.node("n1") + QPoint(90, 10));
        Driver::key(Qt::Key_Left);
        QVERIFY(user.network() == locked && !user.find<QAction>("force")->isEnabled());
        user.drag(user.node("s"), user.node("t"));
        QCOMPARE(user.network().arcs.size(), 7U);
    }

    void selectsByClickBandAndKeys() {
        Driver user("bridge");
        user.click(user.arc("a3"));
        QVERIFY(user.selection() == Selection{.arcs = {{"a3"}}});
        user.click(user.arc("a4"), Qt::ShiftModifier);
        user.click(user.arc("a3"), Qt::ControlModifier);
        QVERIFY(user.selection() == Selection{.arcs = {{"a4"}}});
        user.drag(user.node("n1") - QPoint(45, 30), user.node("n2") + QPoint(45, 30));
        QVERIFY(user.selection() == (Selection{{{"n1"}, {"n2"}}, {{"a3"}, {"a4"}}}));
        Driver::key(Qt::Key_Escape);
        Driver::key(Qt::Key_PageDown);
        QVERIFY(user.selection() == Selection{.nodes = {{"s"}}});
        Driver::key(Qt::Key_A, Qt::ControlModifier);
        QVERIFY(user.selection() == everythingIn(user.network()));
        QCOMPARE(user.steps(), 0);
    }

    void aDragOrARunOfNudgesIsOneStep() {
        Driver user("bridge");
        const Network before = user.network();
        const QPoint start = user.node("n2");
        user.click(user.node("n1"));
        user.click(start, Qt::ShiftModifier);
        user.drag(user.node("n1"), user.node("n1") + QPoint(40, 20));
        QVERIFY((user.node("n2") - start - QPoint(40, 20)).manhattanLength() <= 2);
        QCOMPARE(user.steps(), 1);
        for (int i = 0; i < 3; ++i) Driver::key(Qt::Key_Left);
        QVERIFY(user.node("n2").x() < start.x());
        QCOMPARE(user.steps(), 2);
        QCOMPARE(user.find<QAction>("undo")->text(), "&Undo: Nudge");
        for (int i = 0; i < 2; ++i) Driver::key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.network() == before);
    }

    void snapsAlignsAndDistributes() {
        Driver user;
        user.trigger("snap");
        for (const QPoint place : {QPoint(43, 57), QPoint(101, 143), QPoint(362, 238)})
            user.doubleClick(place);
        const Point first = user.network().nodes[0].position.value_or(Point{1, 1});
        QCOMPARE(std::fmod(first.x, 20) + std::fmod(first.y, 20), 0);
        user.trigger("selectAll");
        user.trigger("alignTop");
        user.trigger("distributeAcross");
        QVERIFY(user.network().nodes[1].position == (Point{first.x + 160, first.y}));
        user.trigger("snap");
    }

    void undoingADeletionRestoresArcsAndRoles() {
        Driver user("bridge");
        const Network before = user.network();
        user.click(user.node("t"));
        Driver::key(Qt::Key_Delete);
        QCOMPARE(user.network().arcs.size(), 4U);
        QVERIFY(user.network().sinks.empty() && user.selection().empty());
        Driver::key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.network() == before);
    }

    void renamesInPlace() {
        Driver user("bridge");
        user.doubleClick(user.node("t"));
        Driver::type("<b>town\n");
        QCOMPARE(user.network().sinks[0].node.value, "<b>town");
        Driver::key(Qt::Key_F2);
        Driver::type("other");
        Driver::key(Qt::Key_Escape);
        user.doubleClick(user.arc("a1"));
        Driver::type("a2\n");
        QVERIFY(user.label("notice").contains("already taken"));
        QCOMPARE(user.steps(), 1);
    }

    void reversesUndirectsAndReconnects() {
        Driver user("bridge");
        const Arc& arc = user.network().arcs[0];
        user.click(user.arc("a1"));
        Driver::key(Qt::Key_R, Qt::ControlModifier);
        QCOMPARE(arc.to.value, "s");
        Driver::key(Qt::Key_U, Qt::ControlModifier);
        QVERIFY(arc.undirected);
        user.drag(user.canvas.positionOf(arc.id, 0.9), user.node("t"));
        QCOMPARE(arc.from.value + arc.to.value, "n1t");
    }

    void copiesBetweenWindows() {
        Driver first("bridge");
        first.trigger("selectAll");
        Driver::key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(everythingIn(first.network()).arcs.size(), 12U);
        Driver::key(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(first.network().nodes.size(), 4U);
        Driver second;
        Driver::key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(second.reliability(), "0.611415");
    }

    void zoomsAboutThePointerPansAndFits() {
        Driver user("bridge");
        const QPoint anchor = user.node("n1");
        const QPoint other = user.node("t");
        QWheelEvent wheel(anchor, user.canvas.mapToGlobal(anchor), {}, {0, 240}, {}, {}, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(&user.canvas, &wheel);
        QVERIFY((user.node("n1") - anchor).manhattanLength() <= 1 && user.node("t").x() > other.x() + 50);
        const QPoint zoomed = user.node("n1");
        user.drag({20, 20}, {60, 50}, Qt::MiddleButton);
        QCOMPARE(user.node("n1"), zoomed + QPoint(40, 30));
        Driver::key(Qt::Key_0, Qt::ControlModifier);
        QCOMPARE(user.node("t"), other);
    }

    void findsByNameAndShowsATooltip() {
        Driver user("power");
        Driver::key(Qt::Key_F, Qt::ControlModifier);
        Driver::type("mil");
        QVERIFY(user.selection() == Selection{.nodes = {{"Mill"}}});
        QHelpEvent help(QEvent::ToolTip, user.arc("L3"), user.canvas.mapToGlobal(user.arc("L3")));
        QApplication::sendEvent(&user.canvas, &help);
        QVERIFY(QToolTip::text().contains("100 MW with probability 0.995"));
    }

    void buildsANetworkByKeysAlone() {
        Driver user;
        Driver::key(Qt::Key_Insert);
        Driver::key(Qt::Key_1, Qt::ControlModifier);
        Driver::key(Qt::Key_Insert);
        Driver::key(Qt::Key_2, Qt::ControlModifier);
        Driver::key(Qt::Key_A, Qt::ControlModifier);
        Driver::key(Qt::Key_J, Qt::ControlModifier);
        Driver::key(Qt::Key_U, Qt::ControlModifier);
        user.fill("giveDemands", "1");
        QCOMPARE(user.reliability(), "0.99");
    }

    void aLayoutIsOneUndoStep() {
        Driver user("telecom");
        const Network before = user.network();
        user.trigger("layered");
        QTRY_COMPARE(user.steps(), 1);
        QVERIFY(user.network() != before);
        user.trigger("undo");
        QVERIFY(user.network() == before);
    }

    void startsFromAPatternAndMakesAllOthersSinks() {
        Driver user;
        const DialogAnswer ring([](QDialog& dialog) {
            dialog.findChild<QComboBox*>()->setCurrentText("Ring");
            dialog.accept();
        });
        user.trigger("pattern");
        const DialogAnswer demand([](QDialog& dialog) { dialog.accept(); });
        user.trigger("othersSinks");
        QCOMPARE(user.network().arcs.size(), 4U);
        QCOMPARE(user.network().sinks.size(), 3U);
    }

    void labelsNeverOverlapOrLeaveTheView() {
        const QRectF area(0, 0, 200, 100);
        LabelPlacer placer(area);
        QList<QRectF> placed;
        for (int i = 0; i < 200; ++i) {
            const std::array centres{QPointF(i * 37 % 220, i * 17 % 110)};
            const QRectF box = placer.place({30, 12}, centres).value_or(QRectF());
            if (box.isNull()) continue;
            QVERIFY(area.contains(box));
            for (const QRectF& other : placed) QVERIFY(!other.intersects(box));
            placed << box;
        }
        QVERIFY(placed.size() > 10);
    }
};

FLOWREL_TEST(CanvasTest)
#include "canvas_test.moc"
