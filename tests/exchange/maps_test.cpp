#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "app/canvas/map_marks.h"
#include "app/document/arrange.h"
#include "app/document/edits.h"
#include "tests/formats/map_samples.h"
#include "tests/window/driver.h"

namespace flowrel::test {

class MapsTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Network town() const {
        Network network = scratch_.read(geoJsonSample(), {.failureRules = {"0.9"}}).network;
        network.positionsLocked = false;
        return network;
    }

    Scratch scratch_;

private slots:
    void theDialogAsksForTheSystemAndShowsTheGaps() {
        Driver user;
        const DialogAnswer answer([](QDialog& dialog) {
            const auto close = qScopeGuard([&] { dialog.accept(); });
            const auto* outcome = dialog.findChild<QLabel*>("outcome");
            QTRY_VERIFY(outcome->text().contains("is no longitude and latitude"));
            for (QPushButton* button : dialog.findChildren<QPushButton*>()) {
                if (button->text().contains("metres")) button->click();
            }
            QTRY_VERIFY(outcome->text().contains("Nodes: 4."));
            const auto* map = dialog.findChild<Canvas*>();
            QVERIFY(map->isVisible() && map->scene().hasFlaws[0] &&
                    dialog.findChild<QLineEdit*>("tolerance")->isVisible());
            dialog.findChild<QLineEdit*>("tolerance")->setText("3");
            QTRY_VERIFY(outcome->text().contains("Nodes: 3."));
            QVERIFY(!map->scene().hasFlaws[0]);
        });
        user.window.files().open(
            scratch_.write("pipes.json", collection({feature("LineString", "[[0, 0], [500, 0]]"),
                                                     feature("LineString", "[[502, 0], [900, 0]]")})));
        QCOMPARE(user.network().nodes.size(), 3U);
        const ScaleBar bar =
            scaleBarOf(user.canvas.rect(), user.canvas.scene(), user.canvas.viewport()).value();
        QVERIFY(
            std::abs(bar.words.chopped(2).toDouble() / bar.pixels * (user.node("n3") - user.node("n1")).x() -
                     900) < 10);
    }

    void aRuleGivesTheAnswerAndYieldsToAnEdit() {
        Driver user;
        user.window.document().reset(scratch_.read(geoJsonSample()).network);
        const DialogAnswer answer([](QDialog& dialog) {
            const auto close = qScopeGuard([&] { dialog.accept(); });
            dialog.findChild<QLineEdit*>("amount")->setText("2/km");
            FLOWREL_CONTAINS(dialog.findChild<QLabel*>("outcome")->text(), "needs a repair time");
            dialog.findChild<QLineEdit*>("amount")->setText("90%");
            FLOWREL_CONTAINS(dialog.findChild<QLabel*>("outcome")->text(), "3 of 3 arcs");
        });
        user.press("giveByRule");
        QCOMPARE(user.reliability(), "0.891");
        user.activate();
        user.click(user.arc("spur"));
        user.fill("availability", "50%");
        QCOMPARE(user.reliability(), "0.495");
        user.clickCell("Failure rules", 0, 3);
        QCOMPARE(user.cell("Failure rules", 0, 3), "2");
    }

    void aDrawnAreaBecomesASharedRisk() {
        Driver user;
        user.window.document().reset(town());
        user.showPageOf(user.find<QPushButton>("drawHazard"));
        user.press("drawHazard");
        const QPoint bend = user.arc("north");
        QVERIFY(bend.y() < user.arc("straight").y() - 20);
        QTest::mousePress(&user.canvas, Qt::LeftButton, {}, bend + QPoint(-15, 10));
        for (const QPoint corner : {QPoint(-15, -15), QPoint(15, -15)})
            QTest::mouseMove(&user.canvas, bend + corner);
        QTest::mouseRelease(&user.canvas, Qt::LeftButton, {}, bend + QPoint(15, 10));
        QVERIFY(user.network().riskGroups.at(0).members ==
                std::vector<ComponentRef>({{ComponentKind::Arc, "north"}}));
        QCOMPARE(user.canvas.scene().areas.size(), 1U);
    }

    void locationsSurviveEditing() {
        Driver user;
        Document& document = user.window.document();
        const Network before = town();
        document.reset(before);
        const auto locationOf = [&](const char* id) {
            return findNode(user.network(), {id})->location.value();
        };
        document.edit("", [](Network& network) {
            renameNode(network, {"n1"}, "hub"), removeItems(network, {.nodes = {{"works"}}});
        });
        QVERIFY(locationOf("hub") == Location({0.01, 0}) && locationOf("town") == Location({0.02, 0}));
        document.undoStack().undo();

        const double width = before.nodes[2].position->x - before.nodes[0].position->x;
        document.edit("", [&](Network& network) { moveNodes(network, {{"works"}, {"n1"}}, {-width, 0}); });
        QVERIFY(std::abs(locationOf("n1").east + 0.01) < 1e-6 &&
                std::abs(user.network().arcs[0].bends[0].east + 0.015) < 1e-6);
        document.undoStack().undo();

        document.select(everythingIn(before));
        user.trigger("alignLeft");
        QVERIFY(!user.canvas.scene().projection && locationOf("town") == Location({0.02, 0}));
        user.trigger("asMap");
        QVERIFY(user.network().arcs == before.arcs &&
                std::abs(user.network().nodes[2].position->x - before.nodes[2].position->x) < 0.001);
        QVERIFY(user.canvas.scene().projection && locationOf("town") == Location({0.02, 0}));
    }
};

FLOWREL_TEST(MapsTest)

}  // namespace flowrel::test

#include "maps_test.moc"
