#include "app/formats/io/file_io.h"
#include "app/formats/io/zip_archive.h"
#include "tests/formats/samples.h"
#include "tests/support/networks.h"
#include "tests/support/testing.h"

namespace flowrel::test {

class ExportsTest : public QObject {
    Q_OBJECT

    Network comeBack(const Network& network) {
        QFETCH_GLOBAL(QString, suffix);
        QFETCH_GLOBAL(QChar, separator);
        writeNetwork(network, scratch_.path("out." + suffix), separator);
        return readNetwork(scratch_.path("out." + suffix)).network;
    }

    Scratch scratch_;

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("suffix");
        QTest::addColumn<QChar>("separator");
        for (const char* suffix : {"graphml", "dot", "xlsx", "csv"})
            QTest::newRow(suffix) << QString(suffix) << QChar(u',');
        QTest::newRow("semicolons") << QString("csv") << QChar(u';');
        QTest::newRow("tsv") << QString("tsv") << QChar(u'\t');
    }

    void everyNetworkKeepsItsReliability() {
        std::vector<Network> networks{
            readNetwork(projectFile("tests/formats/data/version-1.flowrel")).network};
        for (const QFileInfo& file : QDir(projectFile("resources/examples")).entryInfoList({"*.flowrel"})) {
            networks.push_back(readNetwork(file.filePath()).network);
        }
        for (std::uint64_t seed = 0; seed < 60; ++seed) networks.push_back(randomNetwork(seed));
        for (const Network& network : networks) {
            const Network back = comeBack(network);
            QCOMPARE(back.arcs.size(), network.arcs.size());
            QVERIFY(back.scenarios == network.scenarios && back.riskGroups == network.riskGroups &&
                    back.upgrades == network.upgrades);
            const Options options{.step =
                                      network.arcs.size() > 10 ? std::optional(Capacity{10}) : std::nullopt};
            FLOWREL_COMPARE_NEAR(solve(back, options).figures.unreliability,
                                 solve(network, options).figures.unreliability);
        }
    }

    void theFieldsOfVersionTwoComeBack() {
        const Network network = readNetwork(projectFile("tests/formats/data/version-2.flowrel")).network;
        const Network back = comeBack(network);
        QVERIFY(back.arcs == network.arcs && back.nodes == network.nodes);
        QVERIFY(back.sources == network.sources && back.riskGroups == network.riskGroups);
        QCOMPARE(back.routing, network.routing);
        for (const std::string& line : back.assumptions)
            QVERIFY2(!line.starts_with("Not read"), line.c_str());
    }

    void whatWouldNotComeBackIsNotWritten() {
        const std::vector<std::pair<std::function<void(Network&)>, QString>> cases{
            {[](Network& network) { network.arcs[1].states[0].probability = 0.5; },
             "could not be opened again"},
            {[](Network& network) { network.arcs[1].id = network.arcs[0].id; },
             "Arc a1 would not be the same"},
            {[](Network& network) { network.arcs[1].length = std::nan(""); }, "Arc a2 would not be the same"},
            {[](Network& network) { network.sinks[0].node = {"gone"}; }, "gone"}};
        for (const auto& [spoil, message] : cases) {
            const Network before = comeBack(bridge());
            Network network = bridge();
            spoil(network);
            try {
                comeBack(network);
                QFAIL(qPrintable("It was written: " + message));
            } catch (const InputError& error) {
                FLOWREL_CONTAINS(error.what(), message);
            }
            QFETCH_GLOBAL(QString, suffix);
            QVERIFY(readNetwork(scratch_.path("out." + suffix)).network == before);
        }
    }

    void noNameMakesAnExportLookLikeAnotherFormat() {
        for (const std::string& name :
             {std::string("graph ["), std::string("; mpc.bus = ["), std::string(5000, 'x')}) {
            Network network = bridge();
            network.name = name;
            QCOMPARE(comeBack(network).name, name);
        }
    }

    void aDemandKeepsItsLastDigit() {
        Network network = bridge();
        network.sinks[0].demand = Capacity{0.1 + 0.2};
        QVERIFY(comeBack(network).sinks[0].demand == network.sinks[0].demand);
    }

    void controlCharactersInNamesBreakNothing() {
        const std::string odd = "a\x01\x0B\x1B\x7F\xC2\x85\xEF\xBF\xBE\xEF\xBF\xBF\xEF\xBB\xBF\r\n\tz";
        Network network = bridge();
        network.name = network.unit = network.description = network.nodes[0].label = odd;
        network.riskGroups = {{odd, 0.125}};
        const Network back = comeBack(network);
        QVERIFY(back.name == odd && back.unit == odd && back.riskGroups == network.riskGroups);
    }

    void oddNamesComeBackAsTheyWere() {
        Network network;
        for (const char* name : {"=1+1", "'=2", "<b>x</b>", "a,\"b\";c", "back\\slash\\n", "007", "1,500",
                                 "电网", "-", "NA", "from", "_x000A_", "# x", "Total"}) {
            network.nodes.push_back({{name}, std::string(name) + "!"});
            network.arcs.push_back(
                {{name}, network.nodes[0].id, {name}, true, {{{0}, 0.125}, {{1.125}, 0.875}}});
        }
        const Network back = comeBack(network);
        QCOMPARE(back.nodes.size(), network.nodes.size());
        for (std::size_t i = 0; i < network.nodes.size(); ++i) {
            QVERIFY2(back.nodes[i] == network.nodes[i] && back.arcs.at(i) == network.arcs[i],
                     network.nodes[i].id.value.c_str());
        }
        QFETCH_GLOBAL(QString, suffix);
        QFETCH_GLOBAL(QChar, separator);
        const QByteArray bytes = readBytes(scratch_.path("out." + suffix));
        if (suffix == "xlsx")
            QVERIFY(!ZipArchive(bytes, {}).unpack("xl/worksheets/sheet1.xml").value().contains("<f>"));
        if (suffix.endsWith("sv"))
            QVERIFY(!QString(bytes).contains(QString(separator) + "=") && !bytes.contains("\n="));
    }
};

FLOWREL_TEST(ExportsTest)

}  // namespace flowrel::test

#include "exports_test.moc"
