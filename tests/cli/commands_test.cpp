#include <csignal>

#include "tests/cli/cli_runner.h"
#include "tests/support/networks.h"
#include "tests/support/oracle.h"

namespace flowrel::test {

class CommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    QString bridge_ = saved(scratch_, bridge());

private slots:
    void solveIsReadableOrJson() {
        FLOWREL_CONTAINS(runCli({"solve", bridge_}).output, "Reliability    0.611415");
        const QJsonObject answer = runCli({"solve", bridge_, "--json"}).json();
        QCOMPARE(answer["kind"], "exact");
        FLOWREL_COMPARE_NEAR(answer["unreliability"].toDouble(), 0.388585);
        QCOMPARE(answer["unreliabilityLow"], answer["unreliabilityHigh"]);
    }

    void curveAscends() {
        const QJsonArray points = runCli({"curve", bridge_, "--json"}).json()["curve"].toArray();
        QCOMPARE(points.size(), 4);
        QCOMPARE(points[2]["demand"], 3);
        FLOWREL_COMPARE_NEAR(points[2]["reliability"].toDouble(), 0.611415);
    }

    void theCurveEndsAtTheTotalDemand() {
        const QStringList question{
            scratch_.write("star.csv", "from,to,capacity,availability\ns,a,100,0.9\ns,b,100,0.9\n"),
            "--source",
            "s",
            "--sink",
            "a=66.6666666666668",
            "--sink",
            "b=66.6666666666668",
            "--json"};
        const QJsonArray points = runCli(QStringList{"curve"} + question).json().value("curve").toArray();
        QCOMPARE(points.size(), 2);
        QVERIFY(points[1]["demand"].toDouble() ==
                runCli(QStringList{"solve"} + question).json().value("demand").toDouble());
    }

    void aRoughAnswerIsNotShownAsAFigure() {
        const CliResult rough = runCli({"solve", bridge_, "--method", "monte-carlo", "--samples", "10"});
        FLOWREL_CONTAINS(rough.output.section("Reliability", 1).section(u'\n', 0, 0), " to ");
        FLOWREL_CONTAINS(rough.output, "(up to ");
        FLOWREL_CONTAINS(runCli({"compare", bridge_, "--methods", "monte-carlo", "--samples", "10"}).output,
                         "No method gave an exact answer");
    }

    void optionsReshapeTheNetwork() {
        Network wanted = grid(2, 2, {{{0}, 0.1}, {{2}, 0.9}});
        wanted.sources = {{{}, {"0,1"}}};
        wanted.sinks = {{{"1,1"}, Capacity{2}}, {{"0,0"}, Capacity{0.5}}, {{"1,0"}, Capacity{0.5}}};
        const QStringList terminals{"--source", "0,1", "--sink", "1,1=2", "--all-sinks", "0.5", "--json"};
        const QString file = saved(scratch_, grid(2, 2, {}), "bare.flowrel");
        for (const QStringList& states : {QStringList{"--states", "0:0.1,2:0.9"},
                                          QStringList{"--capacity", "2", "--availability", "90%"}}) {
            const CliResult result = runCli(QStringList{"solve", file} + terminals + states);
            FLOWREL_COMPARE_NEAR(result.json()["reliability"].toDouble(), oracleSolve(wanted).reliability);
        }
    }

    void aTypedAccentFindsOneThatMacOsSaved() {
        const Scratch scratch;
        const QString file =
            scratch.write("nfd.csv", "from,to,capacity,availability\nZu\u0308rich,Bern,1,0.5\n");
        QCOMPARE(runCli({"solve", file, "--source", "Z\u00fcrich", "--sink", "Bern=1", "--json"})
                     .json()
                     .value("reliability"),
                 0.5);
    }

    void workInProgressPassesInfoAndConvertButNotSolve() {
        const QString file = saved(scratch_, grid(2, 2, {}), "bare.flowrel");
        const CliResult info = runCli({"info", file, "--json"});
        QCOMPARE(info.code, 0);
        QCOMPARE(info.json()["arcs"], 4);
        QVERIFY(!info.json()["warnings"].toArray().isEmpty());
        QCOMPARE(runCli({"convert", file, scratch_.path("copy.flowrel")}).code, 0);
        QCOMPARE(readBytes(scratch_.path("copy.flowrel")), readBytes(file));
        QCOMPARE(runCli({"solve", file}).code, 2);
    }

    void badUsageNamesItsCause() {
        const std::pair<QStringList, QString> cases[] = {
            {{"solve"}, "Usage"},
            {{"slove", bridge_}, "slove"},
            {{"solve", "missing.flowrel"}, "missing.flowrel"},
            {{"solve", bridge_, "--colour"}, "colour"},
            {{"solve", bridge_, "--demand", "1,5"}, "1,5"},
            {{"solve", bridge_, "--demand", "nan"}, "nan"},
            {{"solve", bridge_, "--demand", "1", "--demand", "2"}, "only once"},
            {{"solve", bridge_, "--sink", "nowhere"}, "nowhere"},
            {{"solve", bridge_, "--method", "magic"}, "rsdp-paths"},
            {{"solve", bridge_, "--states", "0:0.5,1:0.6"}, "1.1"},
        };
        for (const auto& [words, cause] : cases) {
            const CliResult result = runCli(words);
            QCOMPARE(result.code, 2);
            QVERIFY(result.output.isEmpty());
            FLOWREL_CONTAINS(result.errors, cause);
        }
    }

    void helpShowsExamples() {
        FLOWREL_CONTAINS(runCli({"--help"}).output, "flowrel-cli solve bridge.flowrel");
        FLOWREL_CONTAINS(runCli({"curve", "--help"}).output, "--time-limit");
    }

    void anExactMethodEndsAtItsBudgetOrAtCtrlC() {
        const QStringList endless{"solve",    saved(scratch_, grid(3, 5, threeStates()), "grid.flowrel"),
                                  "--method", "enumeration",
                                  "--demand", "2"};
        QCOMPARE(runCli(endless + QStringList{"--time-limit", "0.05"}).code, 3);

        QProcess process;
        process.start(FLOWREL_CLI, endless);
        QVERIFY(process.waitForStarted());
        const auto catchesInterrupts = [&] {
            const QString status = readBytes(QString("/proc/%1/status").arg(process.processId()));
            return (status.section("SigCgt:\t", 1).left(16).toULongLong(nullptr, 16) &
                    (1U << (SIGINT - 1))) != 0;
        };
        QTRY_VERIFY_WITH_TIMEOUT(catchesInterrupts(), 30'000);
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        QCOMPARE(resultOf(process).code, 130);
    }
};

FLOWREL_TEST(CommandsTest)

}  // namespace flowrel::test

#include "commands_test.moc"
