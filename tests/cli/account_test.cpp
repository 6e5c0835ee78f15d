#include "tests/cli/cli_runner.h"

namespace flowrel::test {

class AccountTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void infoAndTheReportGiveTheSameAccount() {
        const QString path =
            scratch_.write("roads.csv", "from,to,capacity,availability,lanes,colour\ns,t,5,0.9,2,red\n");
        const QJsonObject account = runCli({"info", path, "--json"}).json()["account"].toObject();
        const QString info = runCli({"info", path}).output;
        const auto report = [&](const QString& sections) {
            runCli({"report", path, "--source", "s", "--sink", "t=5", "--sections", sections, "-o",
                    scratch_.path("report.html")});
            return QString(readBytes(scratch_.path("report.html")));
        };
        const QString assumptions = report("assumptions").section("<h2>Assumptions", 1);
        for (const auto& [key, words] : {std::pair("doubts", "“lanes”"),
                                         {"used", "as CSV"},
                                         {"assumed", "undirected"},
                                         {"unread", "colour"}}) {
            FLOWREL_CONTAINS(account[key].toArray().first().toString(), words);
            for (const auto& sentence : account[key].toArray()) {
                FLOWREL_CONTAINS(info, sentence.toString());
                QCOMPARE(assumptions.count("When imported: " + sentence.toString().toHtmlEscaped()), 1);
            }
        }
        FLOWREL_CONTAINS(report("none"), "“lanes”");
    }

    void aNameThatIsAnIdAndALabelIsADoubt() {
        const QString path = scratch_.write(
            "numbered.gml",
            R"(graph [ node [ id 0 label "1" ] node [ id 1 label "2" ] edge [ source 0 target 1 ] ])");
        FLOWREL_CONTAINS(runCli({"info", path, "--source", "1"}).errors,
                         "also the label of the node whose id is “0”");
    }

    void aDefaultCapacityMayBeUnlimited() {
        const QString path =
            scratch_.write("open.csv", "from,to,capacity,availability\ns,a,,0.9\na,t,5,0.9\n");
        const CliResult result =
            runCli({"solve", path, "--source", "s", "--sink", "t=5", "--capacity", "unlimited", "--json"});
        FLOWREL_COMPARE_NEAR(result.json()["reliability"].toDouble(), 0.81);
    }
};

FLOWREL_TEST(AccountTest)

}  // namespace flowrel::test

#include "account_test.moc"
