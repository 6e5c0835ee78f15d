#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>

#include "app/charts/plot.h"
#include "app/exchange/report_dialog.h"
#include "app/report/compose.h"
#include "app/report/html.h"
#include "app/widgets/result_page.h"
#include "engine/studies/study.h"
#include "tests/extension/in_process.h"
#include "tests/support/networks.h"
#include "tests/window/driver.h"

namespace flowrel::test {
namespace {

/// The reliability as the first sink asks for more and more.
studies::StudySpec growthStudy() {
    using namespace studies;
    struct Year {
        double year;
        Figures figures;
    };
    const auto run = [](Study& study, const Parameters& parameters) {
        const double rise = parameters.number("rise").value_or(1);
        Network network = study.network();
        std::vector<Year> years;
        study.expect(2);
        for (const double year : {0, 1}) {
            years.push_back({year, study.solve(network).figures});
            network.sinks.at(0).demand.value().value += rise;
        }
        StudyResult result;
        result.add({"drop", everywhere(Text::verbatim("Drop"))},
                   years[0].figures.reliability - years[1].figures.reliability);
        result.add(TableOf({"years", everywhere(Text::verbatim("Year by year"))}, years)
                       .column({"year", everywhere(Text::verbatim("Year"))}, &Year::year)
                       .figures()
                       .table({ChartHint::Shape::Line, Text::verbatim("Growth curve")}));
        return result;
    };
    return {
        .name = "growth",
        .title = everywhere(Text::verbatim("Growing demand")),
        .examples = {"growth bridge.flowrel"},
        .parameters = {{"rise", Parameter::Type::Amount, "D", everywhere(Text::verbatim("Rise a year")), 1}},
        .needs = {Ability::SinkDemands},
        .run = run};
}

}  // namespace

class StudyTest : public QObject {
    Q_OBJECT

    QString bridge_ = projectFile("resources/examples/bridge.flowrel");

private slots:
    void initTestCase() {
        QCOMPARE(runInProcess({"growth", bridge_}), "exit 2");
        studies::all().push_back(growthStudy());
    }
    void cleanupTestCase() { studies::all().pop_back(); }

    void theCommandLineHasItsCommandHelpAndJson() {
        FLOWREL_CONTAINS(runInProcess({"--help"}), "growth       Growing demand");
        FLOWREL_CONTAINS(runInProcess({"growth", "--help"}), "--rise D");
        FLOWREL_CONTAINS(runInProcess({"report", "--help"}), "growth");
        FLOWREL_CONTAINS(runInProcess({"growth", bridge_}),
                         "Drop: 0.407295\n\nYear by year\nYear  Reliability  Unreliability\n0     0.611415   "
                         "  0.388585\n1     0.20412      0.79588\n\nMethod: sweep, exact");
        const QString json = runInProcess({"growth", bridge_, "--rise", "0", "--json"});
        FLOWREL_CONTAINS(json, "\"drop\": 0,");
        FLOWREL_CONTAINS(json, "\"year\": 1");
    }

    void theWindowHasItsPageControlAndChart() {
        Driver user("bridge");
        auto* page = user.find<ResultPage>("growth");
        user.showPageOf(page);
        QCOMPARE(user.find<QListWidget>("navigator")->currentItem()->text(), "Growing demand");
        QTRY_VERIFY(page->hasResult());
        QCOMPARE(user.cell("Figures of “Growing demand”", 0, 1), "0.407295");
        FLOWREL_CONTAINS(user.find<Plot>("Growth curve")->plotData().readOut({1, 0}), "0.20412");
        user.fill("growth.rise", "0");
        QTRY_VERIFY(page->hasResult());
        QCOMPARE(user.cell("Year by year", 1, 1), "0.611415");
    }

    void aReportHasItsChapter() {
        const ReportFacts facts =
            gatherFacts({std::make_shared<const Network>(bridge())}, {"growth", "method"});
        const QString page = toHtml(composeReport(facts, {}, {"growth", "method"}));
        for (const char* words :
             {"Growing demand", "Year by year", "0.407295", "0.20412", "These figures are exact."})
            FLOWREL_CONTAINS(page, words);
        const ReportDialog dialog(facts, ReportDialog::Purpose::Save);
        QCOMPARE(dialog.findChild<QCheckBox*>("growth")->text(), "Growing demand");
        QCOMPARE(dialog.findChild<QLineEdit*>("rise")->text(), "1");
    }
};

FLOWREL_TEST(StudyTest)

}  // namespace flowrel::test

#include "study_test.moc"
