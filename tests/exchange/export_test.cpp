#include <sys/resource.h>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSvgRenderer>
#include <QTabBar>
#include <QTableView>
#include <csignal>

#include "app/exchange/report_dialog.h"
#include "app/formats/io/file_io.h"
#include "app/widgets/picture.h"
#include "tests/formats/scratch.h"
#include "tests/support/testing.h"
#include "tests/window/driver.h"

namespace flowrel::test {

class ExportTest : public QObject {
    Q_OBJECT

    /// Answers the file dialog that `start` opens, and gives the file.
    QByteArray savedBy(const std::function<void()>& start, const QString& name, const QString& kind = {}) {
        QFile::remove(scratch_.path(name));
        const DialogAnswer answer([&](QDialog& dialog) {
            auto& files = dynamic_cast<QFileDialog&>(dialog);
            files.selectNameFilter(files.nameFilters().filter(kind).front());
            files.findChild<QLineEdit*>("fileNameEdit")->setText(scratch_.path(name));
            dialog.accept();
        });
        start();
        return readBytes(scratch_.path(name));
    }

    static std::function<void()> exportEntry(Driver& user, const QString& words) {
        return [&user, words] {
            auto* menu = user.find<QMenu>("export");
            emit menu->aboutToShow();
            for (QAction* action : menu->actions()) {
                if (action->text().contains(words)) return action->trigger();
            }
            QFAIL(qPrintable("No entry for " + words));
        };
    }

    static bool isFramedInWhite(const QImage& image) {
        for (int x = 0; x < image.width(); ++x) {
            if (qGray(image.pixel(x, 0)) < 250 || qGray(image.pixel(x, image.height() - 1)) < 250)
                return false;
        }
        for (int y = 0; y < image.height(); ++y) {
            if (qGray(image.pixel(0, y)) < 250 || qGray(image.pixel(image.width() - 1, y)) < 250)
                return false;
        }
        return !image.isNull() && !image.allGray();
    }

    Scratch scratch_;

private slots:
    void theNetworkReadsBack() {
        Driver user("bridge");
        savedBy(exportEntry(user, "The &network"), "bridge.xlsx");
        FLOWREL_COMPARE_NEAR(solve(readNetwork(scratch_.path("bridge.xlsx")).network).figures.reliability,
                             0.611415);
    }

    void picturesAreWholeInEveryFormat() {
        Driver user("bridge");
        user.window.document().edit("Label", [](Network& network) {
            for (Node& node : network.nodes)
                node.label = "<b>A rather long name of " + node.id.value + "</b>";
        });
        QCOMPARE(user.reliability(), "0.611415");
        for (const QString& name : {user.canvas.accessibleName(), QString("Reliability curve")}) {
            const auto save = exportEntry(user, "Save the picture “" + name);
            QVERIFY2(isFramedInWhite(QImage::fromData(savedBy(save, "picture.png"))), qPrintable(name));
            QVERIFY(QSvgRenderer(savedBy(save, "picture.svg")).isValid());
            const QByteArray pdf = savedBy(save, "picture.pdf");
            QVERIFY(pdf.startsWith("%PDF") && !pdf.contains("/Subtype /Image"));
            QGuiApplication::clipboard()->clear();
            exportEntry(user, "Copy the picture “" + name)();
            QVERIFY(isFramedInWhite(QGuiApplication::clipboard()->image()));
        }
    }

    void aTableKeepsItsDigitsInTheChosenSeparator() {
        Driver user("bridge");
        user.window.document().edit("States", [](Network& network) {
            network.arcs[2].states = {{{0}, 0.123456789}, {{1}, 0.876543211}};
        });
        auto* list = user.find<QTableView>("Cuts, paths and vectors");
        user.showPageOf(list);
        QTRY_COMPARE(list->model()->rowCount(), 4);
        const QString csv = savedBy(exportEntry(user, "table “Cuts"), "cuts.csv", "semicolons");
        FLOWREL_CONTAINS(csv, "No.;Probability;Size;Components\r\n");
        FLOWREL_CONTAINS(csv, "123456789");
        QCOMPARE(csv.count(u'\n'), 5);
    }

    void aTableGivesItsFiguresAndNotItsSortKeys() {
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        user.find<QTabBar>("curveModes")->setCurrentIndex(3);
        const QString csv =
            savedBy(exportEntry(user, "table “Reliability at each"), "curve.csv", "semicolons");
        FLOWREL_CONTAINS(csv, "611415");
        QVERIFY(!csv.contains(";-"));
    }

    void theReportHasTheChosenSectionsAndThePinnedCurves() {
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        user.window.liveAnalysis().pin("<i>Before</i>");
        user.window.document().edit("Demand",
                                    [](Network& network) { network.sinks[0].demand = Capacity{2}; });
        QString html;
        const DialogAnswer answer([&](QDialog& dialog) {
            const auto close = qScopeGuard([&] { dialog.reject(); });
            dialog.findChild<QCheckBox*>("inputs")->click();
            auto* save = dialog.findChild<QPushButton*>("saveReport");
            QVERIFY(!save->isEnabled());
            QTRY_VERIFY_WITH_TIMEOUT(
                save->isEnabled() && !dialog.findChild<QLabel*>("page")->pixmap().isNull(), 60'000);
            html = savedBy([&] { save->click(); }, "report.html");
        });
        user.trigger("exportReport");
        FLOWREL_CONTAINS(html, "Meets a demand of 2 for 88.3% of the time");
        FLOWREL_CONTAINS(
            html, R"(&lt;i&gt;Before&lt;/i&gt;</td><td class="number">3</td><td class="number">0.611415)");
        QVERIFY(html.contains("<h2>Adequacy") && !html.contains("<h2>Appendix"));
    }

    void anExportThatFailsPartWaySaysSoAndLeavesTheOldFile() {
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        const QString picture = "Save the picture “Reliability curve";
        const std::map<QString, QString> entries{{"old.png", picture},
                                                 {"old.svg", picture},
                                                 {"old.pdf", picture},
                                                 {"old.xlsx", "The &network"},
                                                 {"old.csv", "table “Arcs"}};
        for (const auto& [name, entry] : entries) {
            user.showPageOf(entry == picture ? user.find<QWidget>("failures.gist")
                                             : user.find<QTableView>("Arcs"));
            const QString path = scratch_.write(name, "the old file");
            QString failure;
            QTimer answers;
            connect(&answers, &QTimer::timeout, [&] {
                if (auto* files = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
                    files->findChild<QLineEdit*>("fileNameEdit")->setText(path);
                    static_cast<QDialog*>(files)->accept();
                } else if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                    failure = box->text();
                    box->button(box->button(QMessageBox::Yes) ? QMessageBox::Yes : QMessageBox::Ok)->click();
                }
            });
            answers.start(10);
            rlimit usual{};
            getrlimit(RLIMIT_FSIZE, &usual);
            const rlimit tight{50, usual.rlim_max};
            std::signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &tight);
            exportEntry(user, entry)();
            setrlimit(RLIMIT_FSIZE, &usual);
            FLOWREL_CONTAINS(failure, "Cannot write " + path);
            QCOMPARE(readBytes(path), "the old file");
        }
    }

    void anIncompleteNetworkHasNoReport() {
        Network network = readNetwork(projectFile("resources/examples/bridge.flowrel")).network;
        network.arcs[0].states.clear();
        const ReportDialog dialog({std::make_shared<const Network>(network)}, ReportDialog::Purpose::Print);
        QTRY_VERIFY(
            dialog.findChild<QLabel*>("status")->text().contains("s → n1: it has no capacity states"));
        QVERIFY(!dialog.findChild<QPushButton*>("printReport")->isEnabled());
    }
};

FLOWREL_TEST(ExportTest)

}  // namespace flowrel::test

#include "export_test.moc"
