#include "app/formats/native/flowrel_format.h"

#include "flowrel/analysis.h"
#include "flowrel/validation.h"
#include "tests/formats/scratch.h"
#include "tests/support/networks.h"

namespace flowrel::test {

class FlowrelFormatTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void versionOneStillOpensWhole() {
        const QString path = projectFile("tests/formats/data/version-1.flowrel");
        const Imported imported = readNetwork(path);
        QVERIFY(imported.native);
        QVERIFY(imported.warnings.empty());
        const Network& network = imported.network;
        QVERIFY(network.nodes[1].states[1].capacity.isUnlimited());
        QVERIFY(!network.nodes[0].transit);
        QCOMPARE(network.arcs[1].states[0].probability, 1e-18);
        QCOMPARE(network.riskGroups[0].members[2], (ComponentRef{ComponentKind::Source, "g1"}));
        QCOMPARE(network.upgrades[2].action, Upgrade::Action::AddArc);
        QCOMPARE(toFlowrel(network), readBytes(path));
    }

    /// The keys that cannot share a file with the others.
    void versionOnesCommoditiesAndSystemsStillOpenWhole() {
        const std::map<QString, double> reliabilities{
            {"commodities", 0.5}, {"lower", 0.875}, {"upper", 0.375}};
        for (const auto& [name, reliability] : reliabilities) {
            const QString path = projectFile("tests/formats/data/version-1-" + name + ".flowrel");
            const Network network = readNetwork(path).network;
            FLOWREL_COMPARE_NEAR(solve(network).figures.reliability, reliability);
            QCOMPARE(toFlowrel(network), readBytes(path));
        }
    }

    void versionTwoOpensWhole() {
        const QString path = projectFile("tests/formats/data/version-2.flowrel");
        const Network network = readNetwork(path).network;
        QCOMPARE(network.arcs[0].repairHours, 12.5);
        QCOMPARE(network.arcs[0].length, 1.125);
        QCOMPARE(network.arcs[0].cost, 0);
        QCOMPARE(network.arcs[1].reactance, -0.05);
        QVERIFY(network.arcs[1].transitions[1] == (Transition{{0}, {2.5}, 300}));
        QVERIFY(network.nodes[1].transitions[0].from.isUnlimited());
        QCOMPARE(network.sources[0].repairHours, 50);
        QCOMPARE(network.riskGroups[0].repairHours, 48);
        QVERIFY(network.targetReliability == 0.999 && network.positionsLocked);
        QCOMPARE(network.pinnedCurves.at(0).points.at(0).figures.unreliabilityHigh, 0.75);
        QVERIFY(validate(network).empty());
        QCOMPARE(toFlowrel(network), readBytes(path));
        FLOWREL_COMPARE_NEAR(solve(network).figures.reliability, 0.9 * 0.95 * 0.99 * 0.75 * 0.999);
    }

    void randomNetworksComeBackTheSame() {
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            const Network network = randomNetwork(seed);
            QVERIFY(fromFlowrel(toFlowrel(network), "file") == network);
        }
    }

    void workInProgressComesBackTheSame() {
        Network network;
        network.nodes = {{{""}}, {{"\t\x01\\"}}, {{""}}};
        network.arcs = {{{"a"}, {"nowhere"}, {""}, false, {{{-1}, 7}}, Capacity::unlimited()}, {{"a"}}};
        network.sinks = {{{"gone"}, {}, -3}};
        network.commodities = {{"", {0.1 + 0.2}, (1LL << 60) + 1}};
        network.upgrades = {{}};
        network.system = VectorSystem{{{"e", {}}}, VectorSystem::Boundary::Upper, {{}, {{1}, {2}}}};
        QVERIFY(fromFlowrel(toFlowrel(network), "file") == network);
        QVERIFY(fromFlowrel(toFlowrel({}), "file") == Network());
    }

    void aByteOrderMarkInANameIsKept() {
        const Network network{.nodes = {{{"a"}}, {{"a\xEF\xBB\xBF"}}}};
        QVERIFY(scratch_.read(toFlowrel(network)).network == network);
    }

    void faultsAreNamed_data() {
        QTest::addColumn<QByteArray>("members");
        QTest::addColumn<QString>("message");
        const auto row = [](const QByteArray& members, const char* message) {
            QTest::newRow(message) << members << QString(message);
        };
        row("\"version\": 3, \"arcs\": 5", "format version 3");
        row(R"("version": 2, "routing": [1])", "“routing”: It must be a text");
        row("\"version\": 1,\n\"nodes\": [{\"id\": \"a\"} {}]", "line 2: The JSON");
        row("\"version\": 1, \"arcs\": [\n{\"id\": \"a\", \"from\": \"s\", \"to\": \"t\"},\n{\"id\": \"b\"}]",
            "line 3: “from” of b: It is missing");
        row(R"("version": 1, "sinks": [{"node": "t", "demand": "3"}])", "“demand”: A number is needed");
        row(R"("version": 1, "sinks": [], "sinks": [])", "“sinks” is given twice");
        row(R"("version": 1, "commodities": [{"weight": 1, "demand": 1.5}])", "whole number");
        row(R"("version": 1, "components": [])", "lowerBoundary");
        row("\"version\": 1, \"x\": " + QByteArray(5000, '['), "deeper than the limit");
    }
    void faultsAreNamed() {
        QFETCH(QByteArray, members);
        QFETCH(QString, message);
        FLOWREL_CONTAINS(scratch_.refusal(R"({"format": "flowrel", )" + members + '}'), message);
    }

    void unknownKeysAreNeverDroppedSilently() {
        const QByteArray json = R"({"format": "flowrel", "version": 1, "nodes": [{"id": "a", "colour": 1}]})";
        FLOWREL_CONTAINS(warningsOf(scratch_.read(json)), "colour (input:1)");
        QVERIFY_THROWS_EXCEPTION(InputError, fromFlowrel(json, "file"));
    }

    void onlyAFieldOfVersionTwoMakesAFileOfVersionTwo() {
        Network network = bridge();
        const QByteArray first = toFlowrel(network);
        network.routing = "dc";
        const QByteArray second = toFlowrel(network);
        FLOWREL_CONTAINS(first, "\"version\": 1,");
        FLOWREL_CONTAINS(second, "\"version\": 2,");
        QCOMPARE(QByteArray(second)
                     .replace(" \"routing\": \"dc\",\n", "")
                     .replace("\"version\": 2", "\"version\": 1"),
                 first);
        QVERIFY(fromFlowrel(second, "file") == network);
    }

    void versionTwoSkipsNoKey() {
        FLOWREL_CONTAINS(scratch_.refusal("{\"format\": \"flowrel\", \"version\": 2,\n\"tariff\": 5}"),
                         "line 2: “tariff”: This Flowrel knows no such key");
    }

    void versionOneOpensWhateverItMeantByALaterKey() {
        const QByteArray start = R"({"format": "flowrel", "version": 1, "routing": )";
        QCOMPARE(scratch_.read(start + "\"dc\"}").network.routing, "dc");
        FLOWREL_CONTAINS(warningsOf(scratch_.read(start + "[1]}")), "routing (input:1)");
    }
};

FLOWREL_TEST(FlowrelFormatTest)

}  // namespace flowrel::test

#include "flowrel_format_test.moc"
