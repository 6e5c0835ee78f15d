#include "engine/model/distribution.h"
#include "tests/cli/cli_runner.h"

namespace flowrel::test {

class RtsTest : public QObject {
    Q_OBJECT

private slots:
    static void initTestCase() { FLOWREL_REQUIRE_SHARED(); }

    void theSystemOf1979HasItsPublishedYear() {
        const QJsonObject year =
            runCli({"yearly", sharedFile("cases/yearly/rts79-generation.flowrel"), "--json"}).json();
        QCOMPARE(year["kind"], "exact");
        QVERIFY(agree(year["lossOfLoadHours"].toDouble(), 9.394175, 1e-7));
        QVERIFY(agree(year["lossOfLoadDays"].toDouble(), 1.368863, 1e-6));
        QCOMPARE(std::round(year["unservedEnergy"].toDouble()), 1176);
    }

    /// The published study has its 73 thermal units, and hydro, wind and sun that never fail, on one bus.
    void gmlcsGenerationHasItsPublishedYear() {
        const Scratch scratch;
        const QString folder = sharedFile("data/rts-gmlc/");
        const CliResult converted =
            runCli({"convert", folder + "/branch.csv", scratch.path("gmlc.flowrel"), "--nodes",
                    folder + "/bus.csv", "--supplies", folder + "/gen.csv", "--profiles", folder + "/series",
                    "--store", "313_STORAGE_1=150,50,0.85"});
        QCOMPARE(converted.code, 0);
        FLOWREL_CONTAINS(converted.errors, "count as firm: 212_CSP_1");
        Network network = readNetwork(scratch.path("gmlc.flowrel")).network;
        QVERIFY(network.profiles.size() == 83 && network.firstDay == "2020-01-01" &&
                network.stores.size() == 1);
        for (Arc& arc : network.arcs) arc.states = {{Capacity::unlimited(), 1}};
        std::erase_if(network.sources, [](const Source& source) { return source.id.value == "212_CSP_1"; });
        const auto isA = [](const Source& source, const char* kind) {
            return source.id.value.find(kind) != std::string::npos;
        };
        for (const auto& [kind, installed] : {std::pair("_WIND", 810.0), std::pair("_PV", 250.0),
                                              std::pair("_RTPV", 250.0), std::pair("_HYDRO", 1000.0)}) {
            double total = 0;
            for (const Source& source : network.sources)
                total += isA(source, kind) ? highestCapacity(source.states).value : 0;
            for (Source& source : network.sources) {
                if (isA(source, kind))
                    source.states = {{{highestCapacity(source.states).value * installed / total}, 1}};
            }
        }
        const QJsonObject year = runCli({"yearly", saved(scratch, network), "--json"}).json();
        QCOMPARE(year["kind"], "exact");
        QVERIFY2(std::abs(year["lossOfLoadHours"].toDouble() - 0.236470) < 1e-6,
                 qPrintable(QString::number(year["lossOfLoadHours"].toDouble(), 'g', 10)));
        QCOMPARE(std::round(year["unservedEnergy"].toDouble()), 37);
    }
};

FLOWREL_TEST(RtsTest)

}  // namespace flowrel::test

#include "rts_test.moc"
