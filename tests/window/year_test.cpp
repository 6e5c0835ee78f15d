#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

#include "app/charts/drawn_chart.h"
#include "app/charts/plot.h"
#include "app/exchange/profile_dialog.h"
#include "app/widgets/result_page.h"
#include "tests/formats/scratch.h"
#include "tests/window/driver.h"

namespace flowrel::test {

class YearTest : public QObject {
    Q_OBJECT

    static bool hasAnswered(Driver& user, const QString& study) {
        auto* page = user.find<ResultPage>(study);
        user.showPageOf(page);
        return QTest::qWaitFor([&] { return !page->isBusy(); }, 120000) && page->hasResult();
    }

private slots:
    static void theIslandShowsItsYear() {
        Driver user("island");
        QTRY_VERIFY_WITH_TIMEOUT(user.label("verdict").contains("times a year, for"), 60000);
        QVERIFY(hasAnswered(user, "yearly"));
        const auto* calendar = user.find<ResultPage>("yearly")->findChild<DrawnChartView*>();
        FLOWREL_CONTAINS(calendar->readOutAt(calendar->rect().center()), "2026-06");
        QVERIFY(hasAnswered(user, "frequency"));
        user.find<ResultPage>("frequency")->findChild<QComboBox*>("whichTable")->setCurrentIndex(1);
        QCOMPARE(user.window.document().heat().title, "Interruptions a year");
    }

    static void profilesAreAssignedRenamedAndRemoved() {
        Driver user("island");
        user.clickCell("Profiles", 1, 0);
        QVERIFY(user.find<Plot>("The chosen profile")->plotData().x.high == 365);
        user.find<QPushButton>("assignProfile")->menu()->actions().front()->trigger();
        QCOMPARE(user.network().sinks[2].profile.value, "wind");
        QAbstractItemModel* model = user.find<QTableView>("Profiles")->model();
        model->setData(model->index(1, 0), "breeze");
        QCOMPARE(user.network().sources.back().profile.value, "breeze");
        user.clickCell("Profiles", 0, 1);
        Driver::key(Qt::Key_Delete);
        QVERIFY(user.network().profiles.size() == 1 && user.network().sinks[0].profile.value.empty());
        user.click(user.node("Town"));
        user.trigger("delete");
        QVERIFY(user.network().stores.empty());
    }

    static void theDialogAsksWhatFollowsAnUnknownSeries() {
        Driver user("bridge");
        const Scratch scratch;
        ProfileDialog dialog(user.window.document().snapshot(),
                             {scratch.write("a.csv", "hour;Bedarf;a1;other\n1;1,5;3;4\n2;3;1,5;8\n")},
                             nullptr);
        dialog.show();
        auto* accept = dialog.findChild<QPushButton*>("acceptProfiles");
        QTRY_VERIFY(accept->isEnabled());
        QCOMPARE(dialog.network().arcs[0].profile.value, "a1");
        QCOMPARE(dialog.network().profiles.at({"Bedarf"}).factors(), (std::vector{0.5, 1.0}));
        FLOWREL_CONTAINS(dialog.findChild<QPlainTextEdit*>()->toPlainText(), "divided by their peaks: other");
        dialog.findChild<QTableWidget*>()->item(2, 3)->setText("arc:a1");
        QTRY_VERIFY(dialog.findChild<QPlainTextEdit*>()->toPlainText().contains("already"));
        QVERIFY(!accept->isEnabled());
    }

    static void faultsMayBeByLengthOrByTimeToFailure() {
        Driver user("island");
        user.window.document().edit({}, [](Network& network) { network.arcs[1].length = 20; });
        user.click(user.arc("L1"));
        user.fill("faults", "0.1/km");
        QCOMPARE(user.find<QLineEdit>("faults")->text(), "2");
        user.fill("faults", "1752 h");
        QCOMPARE(user.find<QLineEdit>("faults")->text(), "5");
    }
};

FLOWREL_TEST(YearTest)

}  // namespace flowrel::test

#include "year_test.moc"
