#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

#include "app/exchange/import_dialog.h"
#include "tests/formats/samples.h"
#include "tests/support/testing.h"
#include "tests/window/driver.h"

namespace flowrel::test {

class ImportTest : public QObject {
    Q_OBJECT

    static QString outcome(QDialog& dialog) {
        const auto* label = dialog.findChild<QLabel*>("outcome");
        return QTest::qWaitFor([&] { return label->text() != "Reading…"; }, 60'000) ? label->text()
                                                                                    : "no outcome";
    }

    static void choose(QDialog& dialog, const char* name, const QString& entry) {
        outcome(dialog);
        auto* box = dialog.findChild<QComboBox*>(name);
        QVERIFY2(box->findText(entry) >= 0, qPrintable(entry));
        box->setCurrentText(entry);
        emit box->activated(box->currentIndex());
    }

    static QPushButton& importButton(QDialog& dialog) { return *dialog.findChild<QPushButton*>("import"); }

    Scratch scratch_;

private slots:
    void aForeignFileOpensThroughThePreview() {
        Driver user;
        const DialogAnswer answer([](QDialog& dialog) {
            const auto close = qScopeGuard(
                [&] { importButton(dialog).isEnabled() ? importButton(dialog).click() : dialog.reject(); });
            FLOWREL_CONTAINS(outcome(dialog), "two ends");
            QVERIFY(!importButton(dialog).isEnabled());
            choose(dialog, "arcs.from", "left");
            choose(dialog, "arcs.to", "right");
            choose(dialog, "arcs.capacity", "size");
            FLOWREL_CONTAINS(outcome(dialog), "line 2: “4,000”");
            choose(dialog, "decimalMark", "Comma: 1,5");
            choose(dialog, "direction", "All directed");
            QTest::keyClicks(dialog.findChild<QLineEdit*>("availability"), "150%");
            FLOWREL_CONTAINS(outcome(dialog), "150");
            QVERIFY(!importButton(dialog).isEnabled());
            dialog.findChild<QLineEdit*>("availability")->setText("50%");
            FLOWREL_CONTAINS(outcome(dialog), "Nodes: 3. Arcs: 3.");
            QCOMPARE(
                dialog.findChild<QListWidget*>()->findItems("availability of 0.5", Qt::MatchContains).size(),
                1);
        });
        user.window.files().open(scratch_.write("lines.txt", "left;right;size\ns;a;4,000\na;t;3\ns;t;1\n"));
        QVERIFY(answer.wasAsked && !user.network().arcs.at(0).undirected);
        QCOMPARE(curveText(user.network(), {"s"}, {"t"}), "1: 0.625, 3: 0.25, 4: 0.125");
        QVERIFY(user.window.files().savePath().isEmpty());
    }

    void aQuestionIsAskedAndADoubtStaysBesideTheResult() {
        Driver user;
        const DialogAnswer answer([](QDialog& dialog) {
            const auto close = qScopeGuard(
                [&] { importButton(dialog).isEnabled() ? importButton(dialog).click() : dialog.reject(); });
            FLOWREL_CONTAINS(outcome(dialog), "could be meant. Choose one.");
            for (QPushButton* button : dialog.findChildren<QPushButton*>()) {
                if (button->text().contains("winter")) button->click();
            }
            FLOWREL_CONTAINS(outcome(dialog), "Arcs: 1.");
            QCOMPARE(dialog.findChild<QComboBox*>("arcs.capacity")->currentText(), "rating (winter)");
            FLOWREL_CONTAINS(dialog.findChild<QListWidget*>()->item(1)->text(), "⚠");
        });
        user.window.files().open(
            scratch_.write("roads.csv", "from,to,rating (summer),rating (winter),lanes\ns,t,5,7,2\n"));
        QCOMPARE(user.network().arcs.at(0).rating, Capacity{7});
        FLOWREL_CONTAINS(user.label("doubts"), "“lanes” in roads.csv was not read");
    }

    void pastedCellsAreImportedUnlessCancelled() {
        Driver user("bridge");
        QGuiApplication::clipboard()->setText(completeSamples()["state columns"]);
        for (const bool accepts : {false, true}) {
            const DialogAnswer answer([accepts](QDialog& dialog) {
                outcome(dialog);
                accepts&& importButton(dialog).isEnabled() ? importButton(dialog).click() : dialog.reject();
            });
            user.trigger("paste");
            QCOMPARE(user.network().arcs.size(), accepts ? 3U : 6U);
        }
        QCOMPARE(curveText(user.network(), {"s"}, {"t"}), sampleCurve);
    }

    void awkwardPublicTablesCanBeRead() {
        if (sharedFile("data").isEmpty()) QSKIP("The reference material in ../shared is absent");
        ImportDialog headless({sharedFile("data/formats/excel-disease-edges.xlsx")});
        choose(headless, "arcs.from", "#1");
        choose(headless, "arcs.to", "#3");
        FLOWREL_CONTAINS(outcome(headless), "Arcs: 5.");

        ImportDialog joined({sharedFile("data/formats/cytoscape-galfiltered-edge.csv")});
        joined.findChild<QLineEdit*>("nodesFile")
            ->setText(sharedFile("data/formats/cytoscape-galfiltered-node.csv"));
        FLOWREL_CONTAINS(outcome(joined), "Nodes: 330. Arcs: 359.");

        ImportDialog power({sharedFile("data/rts-gmlc/branch.csv")});
        power.findChild<QLineEdit*>("nodesFile")->setText(sharedFile("data/rts-gmlc/bus.csv"));
        power.findChild<QLineEdit*>("suppliesFile")->setText(sharedFile("data/rts-gmlc/gen.csv"));
        FLOWREL_CONTAINS(outcome(power), "Nodes: 73. Arcs: 120. Sources: 158. Sinks: 51.");
        FLOWREL_COMPARE_NEAR(power.network().arcs[0].states.back().probability, 8760 / (8760 + 0.24 * 16));
    }
};

FLOWREL_TEST(ImportTest)

}  // namespace flowrel::test

#include "import_test.moc"
