#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>

#include "app/formats/files.h"
#include "app/methods/lists_page.h"
#include "app/methods/supergraph_view.h"
#include "app/methods/system_editor.h"
#include "app/methods/working_page.h"
#include "app/planning/study_page.h"
#include "app/widgets/table_model.h"
#include "tests/support/networks.h"
#include "tests/support/testing.h"

namespace flowrel::test {

using namespace analysis;

class PanelsTest : public QObject {
    Q_OBJECT

    static Network example(const QString& name) {
        return readNetwork(projectFile("resources/examples/" + name + ".flowrel")).network;
    }

    static QString status(const ResultPage& page) {
        return QTest::qWaitFor([&] { return !page.isBusy(); }, 120'000) ? page.status() : "no result";
    }

    static QStringList column(const QTableView& table, int number, int role = Qt::DisplayRole) {
        QStringList texts;
        for (int row = 0; row < table.model()->rowCount(); ++row)
            texts << table.model()->index(row, number).data(role).toString();
        return texts;
    }

    Document document_;
    LiveAnalysis live_{document_};

private slots:
    void init() { document_.reset(example("zuo-bridge")); }

    void aPausedPageWaitsForItsButton() {
        ListsPage page(document_, live_);
        live_.setPaused(true);
        page.show();
        QCOMPARE(status(page), "Live recomputing is paused.");
        for (auto* button : page.findChildren<QPushButton*>()) {
            if (button->text() == "Compute" && button->isVisible()) QTest::mouseClick(button, Qt::LeftButton);
        }
        QCOMPARE(status(page), "Found: 4.");
        document_.reset(example("yeh-1"));
        QCOMPARE(status(page), "Live recomputing is paused.");
        live_.setPaused(false);
        QCOMPARE(status(page), "Found: 2. Left out, since they can never occur: 4.");
    }

    void vectorsSortLightUpAndCopy() {
        ListsPage page(document_, live_);
        page.show();
        QCOMPARE(status(page), "Found: 4.");
        page.findChild<QComboBox*>("listKind")->setCurrentIndex(static_cast<int>(ListKind::LowerVectors));
        QVERIFY(status(page).startsWith("Found: 3. The level is d = 3."));
        QTableView& table = *page.findChild<QTableView*>();
        table.sortByColumn(ItemList::ProbabilityColumn, Qt::AscendingOrder);
        QTRY_COMPARE(column(table, ItemList::TextColumn).value(0), "(3, 2, 1, 0, 0, 1)");
        QCOMPARE(column(table, ItemList::ProbabilityColumn).value(0), "0.3078");

        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(0, 1)).center());
        QCOMPARE(document_.highlight().size(), 4U);
        QTest::keySequence(&table, QKeySequence::Copy);
        QTRY_VERIFY(QGuiApplication::clipboard()->text().contains("\t0.3078\t4\t(3, 2, 1, 0, 0, 1)"));

        document_.edit("Demand", [](Network& network) { network.sinks[0].demand = Capacity{4}; });
        QCOMPARE(table.model()->rowCount(), 0);
        QVERIFY(status(page).startsWith("Found: 1. The level is d = 4."));
        page.findChild<QLineEdit*>("listLevel")->setText("many");
        QVERIFY(status(page).contains("many"));
    }

    void aMillionPathsAreListedAndSorted() {
        document_.reset(grid(6, 6, threeStates()));
        ListsPage page(document_, live_);
        page.findChild<QComboBox*>("listKind")->setCurrentIndex(static_cast<int>(ListKind::Paths));
        page.show();
        QCOMPARE(status(page), "Found: 1,262,816.");
        QTableView& table = *page.findChild<QTableView*>();
        table.sortByColumn(ItemList::SizeColumn, Qt::DescendingOrder);
        const auto sizeAt = [&](int row) {
            return table.model()->index(row, ItemList::SizeColumn).data().toString();
        };
        QTRY_VERIFY_WITH_TIMEOUT(sizeAt(0) == "34" && sizeAt(1'262'815) == "10", 120'000);
    }

    void theWorkingShowsCandidatesAndTerms() {
        WorkingPage page(document_, live_);
        page.show();
        QVERIFY(status(page).contains("Reliability 0.611415"));
        const auto* tabs = page.findChild<QTabWidget*>();
        const auto& terms = *qobject_cast<QTableView*>(tabs->currentWidget());
        QStringList cells;
        for (int c = 0; c < terms.model()->columnCount(); ++c) cells << column(terms, c);
        QVERIFY2(cells.contains("0.611415"), qPrintable(cells.join(u'|')));

        document_.reset(example("yeh-1"));
        page.findChild<QComboBox*>("workingMethod")->setCurrentText("aven-cuts");
        QVERIFY(status(page).contains("Reliability 0.81018"));
        QVERIFY(tabs->count() >= 2);
    }

    void theComparisonListsEveryMethod() {
        document_.reset(example("lin-2"));
        StudyPage page(studies::named("compare"), document_, live_);
        page.show();
        QVERIFY(status(page).endsWith("No answer disagrees with the exact ones."));
        const QStringList values = column(*page.findChildren<QTableView*>().last(), 1, digitsRole);
        QCOMPARE(values.size(), std::ssize(allMethods()) - 1);
        QVERIFY(values.contains("0.467645") && values.contains("cannot take this network"));
    }

    void theSupergraphHasTheSameReliability() {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            Network network = randomNetwork(seed);
            // A drawing has no way to show that such a node may still feed the super sink.
            for (Node& node : network.nodes) node.transit = true;
            const Network whole = supergraphOf(network);
            QVERIFY(whole.sinks.size() == 1 && whole.arcs.back().id.value.starts_with("Demand at"));
            FLOWREL_COMPARE_NEAR(solve(whole).figures.reliability, solve(network).figures.reliability);
        }
    }

    void aSystemIsEditedInTables() {
        document_.reset(starterSystem());
        SystemEditor editor(document_);
        editor.show();
        const auto press = [&](const QString& text) {
            for (QPushButton* button : editor.findChildren<QPushButton*>()) {
                if (button->text() == text) button->click();
            }
        };
        const auto reliability = [&] { return solve(document_.network()).figures.reliability; };
        press("Add component");
        QGuiApplication::clipboard()->setText("(0, 0, 1)\n");
        press("Paste vectors");
        FLOWREL_COMPARE_NEAR(reliability(), 0.999);

        QAbstractItemModel& vectors = *editor.findChildren<QTableView*>().back()->model();
        QCOMPARE(vectors.columnCount(), 3);
        vectors.setData(vectors.index(2, 0), "1");
        FLOWREL_COMPARE_NEAR(reliability(), 0.99);
        QGuiApplication::clipboard()->setText("1 1");
        press("Paste vectors");
        QCOMPARE(vectors.rowCount(), 3);
        document_.undoStack().setIndex(0);
        QVERIFY(document_.network() == starterSystem());
    }

    void thePapersExamplesGiveTheirResults() {
        const std::map<QString, double> printed{{"zuo-bridge", 0.611415},
                                                {"zuo-vectors", 0.611415},
                                                {"yeh-1", 0.81018},
                                                {"yeh-2", 0.78439995},
                                                {"lin-2", 0.532355}};
        for (const auto& [name, reliability] : printed)
            FLOWREL_COMPARE_NEAR(solve(example(name)).figures.reliability, reliability);
    }
};

FLOWREL_TEST(PanelsTest)

}  // namespace flowrel::test

#include "panels_test.moc"
