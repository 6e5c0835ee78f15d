#include "app/formats/native/flowrel_format.h"

#include <QDir>
#include <QProcess>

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

    void faultsAreNamed_data() {
        QTest::addColumn<QByteArray>("members");
        QTest::addColumn<QString>("message");
        const auto row = [](const QByteArray& members, const char* message) {
            QTest::newRow(message) << members << QString(message);
        };
        row("\"version\": 2, \"arcs\": 5", "format version 2");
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

    void theSchemaDescribesTheExamples() {
        const auto python = [](const QStringList& words) {
            return QProcess::execute("/usr/bin/python3", words);
        };
        if (python({"-c", "import importlib.util as u; exit(not u.find_spec('jsonschema'))"}) != 0) {
            QSKIP("python3-jsonschema is not installed");
        }
        const auto holds = [&](const QStringList& files) {
            return python(QStringList{
                              "-c",
                              "import json, sys, jsonschema\n"
                              "schema, *files = (json.load(open(f, 'rb')) for f in sys.argv[1:])\n"
                              "exit(not all(map(jsonschema.Draft202012Validator(schema).is_valid, files)))",
                              projectFile("resources/flowrel.schema.json")} +
                          files) == 0;
        };
        QStringList files;
        for (const char* folder : {"tests/formats/data", "resources/examples"}) {
            for (const QFileInfo& file : QDir(projectFile(folder)).entryInfoList({"*.flowrel"}))
                files << file.filePath();
        }
        QVERIFY(files.size() > 1);
        QVERIFY(holds(files));
        QVERIFY(
            !holds({scratch_.write("bad", R"({"format": "flowrel", "version": 1, "arcs": [{"id": "a"}]})")}));
    }
};

FLOWREL_TEST(FlowrelFormatTest)

}  // namespace flowrel::test

#include "flowrel/analysis.h"
#include "flowrel_format_test.moc"
