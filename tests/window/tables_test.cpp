#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>

#include "app/document/link_types.h"
#include "app/document/number_input.h"
#include "app/tables/template_dialog.h"
#include "app/widgets/table.h"
#include "tests/support/networks.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::DialogAnswer;
using test::Driver;

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void theSumFollowsEachKeyAndCanBeNormalised() {
        Driver user("bridge");
        user.click(user.arc("a3"));
        user.clickCell("states", 0, 1);
        Driver::type("0.6");
        QVERIFY(user.label("summary").contains("Sum 1.5, which should be 1"));
        QCOMPARE(user.steps(), 0);
        Driver::type("\n");
        QCOMPARE(user.steps(), 1);
        QCOMPARE(user.reliability(), "–");
        user.press("normalise");
        QCOMPARE(statesText(user.network().arcs[2].states), "0: 0.4; 1: 0.6");
        QVERIFY(user.label("summary").startsWith("Mean 0.6"));
    }

    void aWrongValueIsExplainedAndChangesNothing() {
        Driver user("bridge");
        user.click(user.arc("a3"));
        user.clickCell("states", 1, 1);
        Driver::type("95\n");
        QVERIFY(user.label("complaint").contains("95"));
        QCOMPARE(user.cell("states", 1, 1), "0.9");
        QCOMPARE(user.steps(), 0);
    }

    void aValueBeingTypedStaysWithItsOwnArc() {
        Driver user("bridge");
        user.click(user.arc("a3"));
        user.clickCell("states", 1, 0);
        Driver::type("7");
        user.window.document().select({.arcs = {{"a4"}}});
        QCOMPARE(user.network().arcs[2].states[1].capacity.value, 7);
        QCOMPARE(user.network().arcs[3].states[1].capacity.value, 1);
    }

    void aPasteGoesToAllSelectedArcsAndToNewOnes() {
        Driver user("bridge");
        Driver::key(Qt::Key_A, Qt::ControlModifier | Qt::ShiftModifier);
        Driver::key(Qt::Key_E, Qt::ControlModifier);
        QApplication::clipboard()->setText("0\t5%\r\n1\t0,25\r\n2\t70 %\r\n");
        Driver::key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(user.steps(), 1);
        user.drag(user.node("s"), user.node("t"));
        QCOMPARE(std::ranges::count(user.network().arcs, test::threeStates(), &Arc::states), 7);
    }

    void templates_data() {
        QTest::addColumn<int>("form");
        QTest::addColumn<QStringList>("fields");
        QTest::addColumn<QString>("wanted");
        QTest::newRow("availability") << 0 << QStringList{"availability=99,9%"} << "0: 0.001; 10: 0.999";
        QTest::newRow("repairs") << 1 << QStringList{"mtbf=990", "mttr=10"} << "0: 0.01; 10: 0.99";
        QTest::newRow("outages") << 2 << QStringList{"outages=219", "duration=10"} << "0: 0.2; 10: 0.8";
        QTest::newRow("units") << 3 << QStringList{"availability=0.5"} << "0: 0.25; 10: 0.5; 20: 0.25";
        QTest::newRow("derated") << 4 << QStringList{"share=30%"} << "0: 0.01; 3: 0.04; 10: 0.95";
    }

    void templates() {
        QFETCH(int, form);
        QFETCH(QStringList, fields);
        QFETCH(QString, wanted);
        TemplateDialog dialog({10}, "MW", false, nullptr);
        dialog.show();
        for (int passed = 0; passed <= form; ++passed) {
            dialog.findChild<QComboBox*>()->setCurrentIndex(passed);
            QApplication::processEvents();
        }
        for (const QString& field : fields) {
            auto* input = dialog.findChild<QLineEdit*>(field.section(u'=', 0, 0));
            QCOMPARE(dialog.childAt(input->geometry().center()), input);
            input->setText(field.section(u'=', 1));
        }
        QCOMPARE(statesText(dialog.maker()({})), wanted);
    }

    void aTemplateKeepsEachArcsOwnCapacity() {
        Driver user("bridge");
        user.trigger("selectArcs");
        const DialogAnswer answer([](QDialog& dialog) { dialog.accept(); });
        user.press("template");
        QCOMPARE(user.cell("Arcs", 0, 5), "0: 0.01; 3: 0.99");
        QCOMPARE(user.cell("Arcs", 1, 5), "0: 0.01; 2: 0.99");
    }

    void aLinkTypeIsSavedAndApplied() {
        Driver user("bridge");
        const auto choose = [&](const QString& text) {
            auto* menu = user.find<QMenu>("linkTypes");
            emit menu->aboutToShow();
            for (QAction* action : menu->actions()) {
                if (action->text().startsWith(text)) action->trigger();
            }
        };
        user.click(user.arc("a1"));
        const DialogAnswer name([](QDialog& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue("trunk/400");
            dialog.accept();
        });
        choose("Save as");
        QCOMPARE(savedLinkTypes().keys(), QStringList{"trunk/400"});
        user.click(user.arc("a5"));
        choose("trunk/400");
        QVERIFY(user.network().arcs[4].states == user.network().arcs[0].states);
    }

    void selectionFollowsBothWaysThroughSortingAndFiltering() {
        Driver user("telecom");
        auto* table = user.find<Table>("Arcs");
        table->sortByColumn(0, Qt::DescendingOrder);
        QCOMPARE(user.cell("Arcs", 0, 0), "F11");
        user.clickCell("Arcs", 1, 0);
        QVERIFY(user.selection() == Selection{.arcs = {{"F10"}}});
        user.click(user.arc("F7"));
        QCOMPARE(table->selectedRecords(), std::vector<int>{6});
        QTest::keyClicks(table->parent()->findChild<QLineEdit*>(), "delta");
        QCOMPARE(table->model()->rowCount(), 3);
        QTRY_COMPARE(table->selectedRecords(), std::vector<int>{6});
    }

    void rowsOfTheSourcesTableEditTheirSuppliesAndNotTheirNodes() {
        Driver user("bridge");
        user.window.document().edit("generators", [](Network& network) {
            network.sources = {{.node = {"s"}, .states = {{{20}, 1}}},
                               {.node = {"s"}, .states = {{{30}, 1}}},
                               {.node = {"n1"}, .states = {{{76}, 1}}},
                               {.node = {"n1"}, .states = {{{0}, 1}}}};
        });
        const Network before = user.network();
        user.clickCell("Sources", 1, 0);
        user.clickCell("Sources", 2, 0, Qt::ControlModifier);
        user.clickCell("Sources", 3, 0, Qt::ControlModifier);
        const DialogAnswer answer([](QDialog& dialog) { dialog.accept(); });
        user.press("template");
        QVERIFY(user.network().nodes == before.nodes);
        QCOMPARE(user.cell("Sources", 0, 2), "20: 1");
        QCOMPARE(user.cell("Sources", 1, 2), "0: 0.01; 30: 0.99");
        QCOMPARE(user.cell("Sources", 2, 2), "0: 0.01; 76: 0.99");
        QCOMPARE(user.cell("Sources", 3, 2), "0: 1");
    }

    void aTemplateDoesNotLimitANode() {
        Driver user("bridge");
        user.click(user.node("n1"));
        const DialogAnswer answer([](QDialog& dialog) { dialog.accept(); });
        user.press("template");
        QCOMPARE(user.cell("Nodes", 1, 3), "0: 0.01; unlimited: 0.99");
    }

    void everyTableEdits() {
        Driver user("lin-2");
        const QList<std::tuple<QString, int, QString>> edits{
            {"Arcs", 2, "n2"}, {"Arcs", 5, "0: 0.5; 4: 0.5"}, {"Nodes", 1, "=Plant"}, {"Sources", 0, "well"},
            {"Sinks", 2, "1"}, {"Commodities", 2, "5"}};
        for (const auto& [table, column, text] : edits) {
            user.clickCell(table, 0, column);
            Driver::type(text + "\n");
            QCOMPARE(user.cell(table, 0, column), text);
        }
        QCOMPARE(user.steps(), edits.size());
        QCOMPARE(user.network().commodities[0].demand, 5);
        user.clickCell("Nodes", 0, 0);
        Driver::key(Qt::Key_C, Qt::ControlModifier);
        QVERIFY(QApplication::clipboard()->text().contains("s\t'=Plant\tyes"));
    }

    void rareColumnsShowOnlyWhenUsedOrAskedFor() {
        Driver user("bridge");
        auto* table = user.find<Table>("Arcs");
        auto* all = table->parent()->findChild<QCheckBox*>();
        QCOMPARE(table->model()->columnCount(), 6);
        all->setChecked(true);
        QCOMPARE(table->model()->columnCount(), 15);
        user.clickCell("Arcs", 1, 6);
        Driver::type("0\n");
        QCOMPARE(user.steps(), 0);
        user.clickCell("Arcs", 1, 7);
        Driver::type("2 -> 0: 4; 0 > 2: 876\n");
        QVERIFY(user.network().arcs[1].transitions == (Transitions{{{2}, {0}, 4}, {{0}, {2}, 876}}));
        all->setChecked(false);
        QCOMPARE(table->model()->columnCount(), 7);
        QCOMPARE(user.cell("Arcs", 1, 6), "2 > 0: 4; 0 > 2: 876");
        user.window.document().undoStack().undo();
        QCOMPARE(table->model()->columnCount(), 6);
    }

    void detailsGoToAllSelectedItemsInOneStep() {
        Driver user("bridge");
        user.trigger("selectArcs");
        user.find<QAbstractButton>("details")->click();
        user.fill("Reactance", "-0.5");
        QCOMPARE(user.steps(), 1);
        QCOMPARE(std::ranges::count(user.network().arcs, -0.5, &Arc::reactance), 6);
        user.click(user.arc("a3"));
        auto* repair = user.find<QLineEdit>("Repair time (h)");
        repair->setFocus();
        Driver::type("8");
        user.window.document().select({.nodes = {{"n1"}}});
        QCOMPARE(user.network().arcs[2].repairHours, 8);
        QCOMPARE(repair->text(), "");
        user.trigger("selectArcs");
        QCOMPARE(repair->placeholderText(), "They differ");
    }

    void aProblemLeadsToItsCause() {
        Driver user("bridge");
        user.window.document().edit("spoil",
                                    [](Network& network) { network.arcs[4].states[0].probability = 0.5; });
        FLOWREL_CONTAINS(user.cell("Problems", 0, 1), "s → n2");
        user.clickCell("Problems", 0, 1);
        QVERIFY(user.selection() == Selection{.arcs = {{"a5"}}});
    }
};

FLOWREL_TEST(TablesTest)
#include "tables_test.moc"
