#include "engine/model/components.h"
#include "tests/cli/cli_runner.h"
#include "tests/support/networks.h"
#include "tests/support/oracle.h"

namespace flowrel::test {

class PlanningCommandsTest : public QObject {
    Q_OBJECT

    static Network twoSinks() {
        Network network = bridge();
        network.sinks = {{{"t"}, Capacity{2}, 2}, {{"n2"}, Capacity{1}, 1}};
        return network;
    }

    Scratch scratch_;
    QString bridge_ = saved(scratch_, bridge());
    QString twoSinks_ = saved(scratch_, twoSinks(), "two.flowrel");

private slots:
    void importanceRanksTheComponents() {
        const QJsonArray components =
            runCli({"importance", bridge_, "--json"}).json()["components"].toArray();
        QCOMPARE(components.size(), 6);
        Network perfect = bridge();
        statesOf(perfect, {ComponentKind::Arc, "a2"})->assign({{{2}, 1}});
        QCOMPARE(components[0]["id"], "a2");
        FLOWREL_COMPARE_NEAR(components[0]["gainIfBest"].toDouble(),
                             oracleSolve(perfect).reliability - 0.611415);
        FLOWREL_CONTAINS(runCli({"importance", bridge_, "--top", "1"}).output, "Fussell-Vesely");
    }

    void anUndefinedRatioIsNull() {
        const QJsonObject answer = runCli({"importance", bridge_, "--demand", "0", "--json"}).json();
        QVERIFY(answer.value("components")[0]["riskAchievementWorth"].isNull());
    }

    void failuresAndOutagesAreInWords() {
        FLOWREL_CONTAINS(runCli({"failures", bridge_, "--demand", "1"}).output, "a1 down and a5 down");
        const QJsonObject outages = runCli({"outages", bridge_, "--demand", "1", "--json"}).json();
        QCOMPARE(outages["singles"].toArray().size(), 0);
        QCOMPARE(outages["pairs"].toArray().size(), 2);
    }

    void adequacyGivesTheLossOfLoad() {
        const QJsonObject answer = runCli({"adequacy", bridge_, "--target", "85%", "--json"}).json();
        FLOWREL_COMPARE_NEAR(answer["lossOfLoadHours"].toDouble(), 0.388585 * 8760);
        QCOMPARE(answer["demandAtTarget"], 2);
    }

    void adviceCanBeAppliedAndCompared() {
        const QString better = scratch_.path("better.flowrel");
        const QJsonObject advice =
            runCli({"advise", bridge_, "--duplicate-any", "1", "--budget", "2", "--apply", better, "--json"})
                .json();
        QCOMPARE(advice["provenBest"], true);
        const double after = oracleSolve(readNetwork(better).network).reliability;
        FLOWREL_COMPARE_NEAR(advice["plan"]["reliability"].toDouble(), after);
        const QJsonObject compared = runCli({"what-if", bridge_, better, "--json"}).json();
        FLOWREL_COMPARE_NEAR(compared["curve"][2]["gain"].toDouble(), after - 0.611415);
        FLOWREL_CONTAINS(runCli({"advise", bridge_, "--duplicate", "a9=1"}).errors, "a9");
    }

    void networksInDifferentUnitsAreNotCompared() {
        Network network = bridge();
        network.unit = "MW";
        const QString before = saved(scratch_, network, "mw.flowrel");
        network.unit = "kW";
        FLOWREL_CONTAINS(runCli({"what-if", before, saved(scratch_, network, "kw.flowrel")}).errors,
                         "MW and kW");
    }

    void studiesPassOnTheirMethodsWarningOnce() {
        for (const QStringList& study :
             {QStringList{"importance"}, {"adequacy"}, {"scaling"}, {"advise", "--duplicate", "a1=1"}}) {
            const CliResult result = runCli(study + QStringList{bridge_, "--method", "rsdp-paths", "--demand",
                                                                "1", "--states", "0:1e-5,1:0.99999"});
            QCOMPARE(result.errors.count("as 1 − R"), 1);
        }
    }

    void aCurveSaysThatItLeavesOutTheScenarios() {
        Network network = twoSinks();
        network.scenarios = {{"peak", 1, {{{"t"}, {3}}}}};
        FLOWREL_CONTAINS(runCli({"curve", saved(scratch_, network, "peak.flowrel")}).errors,
                         "not the scenarios");
    }

    void studiesOfSeveralSinksEndInTheReliability() {
        const double whole = oracleSolve(twoSinks()).reliability;
        const auto ask = [&](const QStringList& words) {
            return QJsonValue(runCli(words + QStringList{twoSinks_, "--json"}).json());
        };
        FLOWREL_COMPARE_NEAR(ask({"priorities"})["ranks"][1]["reliability"].toDouble(), whole);
        FLOWREL_COMPARE_NEAR(ask({"scaling", "--factors", "0.5,1"})["points"][1]["reliability"].toDouble(),
                             whole);
        const QJsonArray cells = ask({"demand-map", "--first", "n2", "--second", "t"})["cells"].toArray();
        const auto own = std::find_if(cells.begin(), cells.end(), [](const QJsonValue& cell) {
            return cell["first"] == 1 && cell["second"] == 2;
        });
        QVERIFY(own != cells.end());
        FLOWREL_COMPARE_NEAR(own->toObject()["reliability"].toDouble(), whole);
    }
};

FLOWREL_TEST(PlanningCommandsTest)

}  // namespace flowrel::test

#include "planning_test.moc"
