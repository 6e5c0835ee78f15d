// The data sheet, the table of states and the file's ratings always agree.
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>

#include "app/document/number_input.h"
#include "tests/support/networks.h"
#include "tests/support/testing.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::DialogAnswer;
using test::Driver;

class InspectorTest : public QObject {
    Q_OBJECT

    /// Two arcs side by side as an import leaves them, rated 40 and 100, and a demand of 120.
    static Network rated() {
        return {.nodes = {{{"s"}, {}, Point{0, 0}}, {{"t"}, {}, Point{160, 0}}},
                .arcs = {{{"a1"}, {"s"}, {"t"}, false, {}, Capacity{40}},
                         {{"a2"}, {"s"}, {"t"}, false, {}, Capacity{100}}},
                .sources = {{.node = {"s"}}},
                .sinks = {{{"t"}, Capacity{120}}}};
    }

    static QString statesOf(Driver& user, int arc) { return statesText(user.network().arcs.at(arc).states); }

private slots:
    void aRatingScalesTheStatesAndATemplateKeepsIt() {
        Driver user;
        user.window.adopt(rated(), {});
        user.fill("giveAvailabilities", "90%");
        QCOMPARE(user.reliability(), "0.81");
        user.clickCell("Arcs", 1, 4);
        Driver::type("120\n");
        QCOMPARE(statesOf(user, 1), "0: 0.1; 120: 0.9");
        QCOMPARE(user.reliability(), "0.9");
        QCOMPARE(user.find<QLineEdit>("rating")->text(), "120");

        user.clickCell("states", 1, 0);
        Driver::type("130\n");
        QCOMPARE(user.cell("Arcs", 1, 4), "130");
        const DialogAnswer answer([](QDialog& dialog) { dialog.accept(); });
        user.press("template");
        QCOMPARE(statesOf(user, 1), "0: 0.01; 130: 0.99");
    }

    void faultsRepairTimeAvailabilityAndStatesAgree() {
        Driver user("bridge");
        user.click(user.arc("a2"));
        QCOMPARE(user.label("inspected"), "n1 → t");
        QCOMPARE(user.find<QLineEdit>("availability")->text(), "60%");
        user.fill("availability", "80%");
        QCOMPARE(statesOf(user, 1), "0: 0.05; 1: 0.15; 2: 0.8");
        user.fill("repair", "10");
        QCOMPARE(user.find<QLineEdit>("faults")->text(), "219");
        user.fill("faults", "876");
        QCOMPARE(statesOf(user, 1), "0: 0.125; 1: 0.375; 2: 0.5");
        user.fill("repair", "2.5");
        QCOMPARE(user.cell("states", 2, 1), "0.8");
        user.fill("rating", "5");
        QCOMPARE(statesOf(user, 1), "0: 0.05; 2.5: 0.15; 5: 0.8");
        QCOMPARE(user.steps(), 5);
        user.fill("availability", "often");
        FLOWREL_CONTAINS(user.label("notice"), "often");
        QCOMPARE(user.find<QLineEdit>("availability")->text(), "80%");
    }

    void aTemplateAppliesWhatItShows_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        QTest::newRow("own") << ""
                             << "0: 0.01; 40: 0.99"
                             << "0: 0.01; 100: 0.99";
        QTest::newRow("typed") << "75"
                               << "0: 0.01; 75: 0.99"
                               << "0: 0.01; 75: 0.99";
    }

    void aTemplateAppliesWhatItShows() {
        QFETCH(QString, typed);
        QFETCH(QString, first);
        QFETCH(QString, second);
        Driver user;
        user.window.adopt(rated(), {});
        user.trigger("selectArcs");
        QString preview;
        const DialogAnswer answer([&](QDialog& dialog) {
            if (!typed.isEmpty()) dialog.findChild<QLineEdit*>("capacity")->setText(typed);
            preview = dialog.findChild<QLabel*>("preview")->text();
            dialog.accept();
        });
        user.press("template");
        FLOWREL_CONTAINS(preview, first);
        QCOMPARE(statesOf(user, 0), first);
        QCOMPARE(statesOf(user, 1), second);
    }

    void editingThemAllKeepsTheFilesRatings() {
        Driver user;
        user.window.adopt(rated(), {});
        user.press("editBareArcs");
        QVERIFY(user.find<QLineEdit>("availability")->hasFocus());
        user.clickCell("states", 0, 0);
        Driver::type("500\n");
        FLOWREL_CONTAINS(user.label("complaint"), "ratings differ");
        user.clickCell("states", 0, 1);
        Driver::type("0.9\n");
        user.press("normalise");
        QCOMPARE(statesOf(user, 0), "40: 0.9; 0: 0.1");
        QCOMPARE(statesOf(user, 1), "100: 0.9; 0: 0.1");
        QCOMPARE(user.reliability(), "0.81");
    }

    void suppliesKeepTheirSizesWhileTheirStatesAreRetyped() {
        Driver user("bridge");
        user.window.document().edit("generators", [](Network& network) {
            network.sources = {{.node = {"s"}, .states = {{{20}, 1}}},
                               {.node = {"n1"}, .states = {{{70}, 1}}}};
        });
        user.press("allSources");
        user.clickCell("states", 0, 0);
        Driver::type("0%\t0.1\t50%\t0.2\t100%\t0.7\n");
        QCOMPARE(user.cell("Sources", 0, 2), "0: 0.1; 10: 0.2; 20: 0.7");
        QCOMPARE(user.cell("Sources", 1, 2), "0: 0.1; 35: 0.2; 70: 0.7");
    }

    void endsDemandAndSupplyAreEdited() {
        Driver user("bridge");
        user.click(user.arc("a1"));
        user.fill("to", "t");
        QCOMPARE(user.label("inspected"), "s → t");
        user.click(user.node("n2"));
        user.fill("nodeDemand", "2");
        QCOMPARE(user.find<QLineEdit>("demand")->text(), "5");
        user.click(user.node("n1"));
        user.find<QCheckBox>("supplies")->click();
        user.fill("rating", "4");
        QCOMPARE(user.cell("Sources", 1, 2), "4: 1");
    }

    void aColumnIsPastedIntoTheSinksInOneStep() {
        Driver user("yeh-1");
        const Network before = user.network();
        const DialogAnswer import([](QDialog& dialog) { dialog.reject(); });
        const auto paste = [&](const QString& text) {
            QApplication::clipboard()->setText(text);
            user.clickCell("Sinks", 0, 1);
            Driver::key(Qt::Key_V, Qt::ControlModifier);
        };
        paste("5\r\nmany\r\n");
        FLOWREL_CONTAINS(user.label("notice"), "Line 2");
        paste("5\n6\n7\n");
        FLOWREL_CONTAINS(user.label("notice"), "only 2 rows");
        QVERIFY(user.network() == before);
        paste("5\r\n6,5\r\n");
        QCOMPARE(user.cell("Sinks", 1, 1), "6.5");
        QCOMPARE(user.steps(), 1);
        QVERIFY(!import.wasAsked);
    }
};

FLOWREL_TEST(InspectorTest)

#include "inspector_test.moc"
