// Three whole jobs, from the start page to the answer.
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTemporaryDir>

#include "app/charts/ranked_bars.h"
#include "app/common/number_text.h"
#include "app/formats/io/file_io.h"
#include "app/widgets/result_page.h"
#include "engine/model/distribution.h"
#include "tests/support/testing.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::DialogAnswer;
using test::Driver;

class JobsTest : public QObject {
    Q_OBJECT

    static void chooseFile(QDialog& dialog, const QString& path) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    }

    static void importFile(Driver& user, const QString& path) {
        std::optional<DialogAnswer> choices;
        const DialogAnswer file([&](QDialog& dialog) {
            choices.emplace([](QDialog& preview) {
                const auto leave = qScopeGuard([&] { preview.isVisible() ? preview.reject() : void(); });
                auto* import = preview.findChild<QPushButton*>("import");
                QTRY_VERIFY_WITH_TIMEOUT(import->isEnabled(), 60000);
                import->click();
            });
            chooseFile(dialog, path);
        });
        user.trigger("startPage");
        user.press("start.importFile");
        user.activate();
    }

private slots:
    void drawTheBridgeFromNothing() {
        Driver user;
        user.trigger("startPage");
        user.press("start.new");
        for (const QPoint place : {QPoint(60, 130), QPoint(250, 40), QPoint(250, 220), QPoint(440, 130)})
            user.doubleClick(place);
        const QList<std::tuple<const char*, const char*, QString>> arcs{
            {"n1", "n2", "0\t0.05\t1\t0.1\t2\t0.25\t3\t0.6\n"},
            {"n2", "n4", "0\t0.1\t1\t0.3\t2\t0.6\n"},
            {"n2", "n3", "0\t10%\t1\t90%\n"},
            {"n3", "n2", "0\t0,1\t1\t0,9\n"},
            {"n1", "n3", "0\t0.1\t1\t0.9\n"},
            {"n3", "n4", "0\t0.05\t1\t0.25\t2\t0.7\n"}};
        for (const auto& [from, to, keys] : arcs) {
            user.drag(user.node(from), user.node(to));
            user.clickCell("states", 0, 1);
            Driver::key(Qt::Key_A, Qt::ControlModifier);
            Driver::key(Qt::Key_Delete);
            user.clickCell("states", 0, 0);
            Driver::type(keys);
        }
        user.chooseInContextMenu(user.node("n1"), "source");
        user.chooseInContextMenu(user.node("n4"), "sink");
        QVERIFY(user.find<QLineEdit>("giveDemands")->isVisible());
        user.fill("giveDemands", "3");
        QCOMPARE(user.cell("Problems", 0, 1), "");
        QCOMPARE(user.reliability(), "0.611415");
        QCOMPARE(user.label("kind"), "Exact");
        QCOMPARE(user.label("verdict").simplified(),
                 "Meets a demand of 3 for 61.1% of the time: about 3,404 hours a year short.");
        QCOMPARE(user.gist("failures").value(0), "15%: n1 → n2 down to 1");
    }

    void findWhatToUpgradeInGeant() {
        FLOWREL_REQUIRE_SHARED();
        Driver user;
        importFile(user, test::sharedFile("data/zoo/Geant2012.graphml"));
        user.fill("giveRatings", "10000");
        user.fill("giveAvailabilities", "99%");
        user.choose("chooseSource", "UK");
        user.choose("chooseSink", "GR");
        user.fill("giveDemands", "20000");
        QVERIFY(std::ranges::count(user.network().arcs, upOrDown({2500}, 0.99), &Arc::states) > 0);
        const double before = user.reliability().toDouble();
        QVERIFY(before > 0.9 && before < 1);

        const QString advice = user.gist("recommend").value(0);
        // Trying a duplicate of every arc finds the same.
        FLOWREL_CONTAINS(advice, "Duplicate FR – UK.");
        auto* weakPoints = user.find<ResultPage>("importance");
        user.showPageOf(weakPoints);
        QTRY_VERIFY_WITH_TIMEOUT(weakPoints->hasResult(), 120000);
        QCOMPARE(weakPoints->findChild<RankedBars*>()->bars().front().name, "FR – UK");

        user.gist("recommend");
        user.press("recommend.apply");
        QCOMPARE(user.network().arcs.size(), 62U);
        QVERIFY(user.reliability().toDouble() > before);
        user.showPageOf(user.find<QLabel>("whatIfVerdict"));
        FLOWREL_CONTAINS(user.label("whatIfVerdict"), "downtime falls");
    }

    void reportOnThe118BusCase() {
        FLOWREL_REQUIRE_SHARED();
        Driver user;
        user.window.document().setOptions({.timeLimit = 4});
        importFile(user, test::sharedFile("data/matpower/pglib_opf_case118_ieee.m"));
        QCOMPARE(user.cell("Problems", 0, 1),
                 "Bus 1 – Bus 2: it has no capacity states. The same holds for 185 more.");
        user.press("editBareArcs");
        user.fill("faults", "0.8");
        Driver::type("10\n");
        QVERIFY(user.network().arcs[0].rating == Capacity{151} && user.network().arcs[0].repairHours == 10);
        FLOWREL_COMPARE_NEAR(user.network().arcs[0].states[0].probability, 8.0 / 8768);
        user.click({5, 5});
        user.press("allSources");
        Driver::type("95%\n");
        user.fill("target", "99.9%");
        QVERIFY(user.reliability().contains("0.9"));
        FLOWREL_CONTAINS(user.label("verdict").simplified(), "Target 99.9%: missed.");

        const QTemporaryDir folder;
        const DialogAnswer report([&](QDialog& dialog) {
            const auto leave = qScopeGuard([&] { dialog.reject(); });
            auto* save = dialog.findChild<QPushButton*>("saveReport");
            QTRY_VERIFY_WITH_TIMEOUT(save->isEnabled(), 120000);
            const DialogAnswer file(
                [&](QDialog& files) { chooseFile(files, folder.filePath("report.html")); });
            save->click();
        });
        user.trigger("exportReport");
        const QString overview = QString(readBytes(folder.filePath("report.html"))).section("<h2>", 0, 0);
        FLOWREL_CONTAINS(overview, user.label("verdict"));
        for (const char* part : {"Generator at Bus 10 down", "Best upgrade", "transport model"})
            FLOWREL_CONTAINS(overview, part);
    }
};

FLOWREL_TEST(JobsTest)

#include "jobs_test.moc"
