#include "app/formats/io/file_io.h"
#include "app/formats/io/file_limits.h"
#include "engine/model/components.h"
#include "tests/formats/samples.h"
#include "tests/support/testing.h"

namespace flowrel::test {

class GraphFormatsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void eachFormatIsToldByItsContent() {
        for (const QByteArray& content : completeSamples()) {
            const Network network = scratch_.read(content).network;
            QCOMPARE(network.nodes.size(), 3U);
            QCOMPARE(curveText(network, resolveNode(network, "s"), resolveNode(network, "t")), sampleCurve);
        }
        for (const QByteArray& content : ratedSamples()) {
            const Network network = scratch_.read(content, {.availability = 0.5}).network;
            QCOMPARE(curveText(network, {"1"}, {"3"}), "1: 0.625, 3: 0.25, 4: 0.125");
        }
    }

    void theManualsExamplesAreRead() {
        const QString manual = readBytes(projectFile("docs/formats.md"));
        int count = 0;
        for (const auto& example : QRegularExpression("```[a-z]+\n([^`]+)```").globalMatch(manual)) {
            const Network network =
                scratch_.read(example.captured(1).toUtf8(), {.availability = 0.9}).network;
            QVERIFY2(!network.arcs.empty() && !network.arcs.back().states.empty(),
                     qPrintable(example.captured(1)));
            ++count;
        }
        QCOMPARE(count, 11);
    }

    void yedDrawingsGiveLabelsAndPlaces() {
        const Imported imported =
            scratch_.read(R"(<graphml xmlns:y="y"><key id="g" for="node" yfiles.type="nodegraphics"/>
            <graph edgedefault="directed"><node id="n0"><data key="g"><y:ShapeNode><y:Geometry x="0" y="10" width="30" height="20"/>
            <y:NodeLabel>Pump &amp; well</y:NodeLabel></y:ShapeNode></data></node><node id="n1"/>
            <edge id="0" source="n0" target="n1"/><edge id="0" source="n0" target="n1"/></graph></graphml>)");
        QCOMPARE(imported.network.nodes[0].label, "Pump & well");
        QVERIFY(imported.network.nodes[0].position == (Point{15, 20}));
        QCOMPARE(imported.network.arcs.size(), 2U);
        QVERIFY(imported.network.arcs[0].id != imported.network.arcs[1].id &&
                !imported.network.arcs[0].undirected);
    }

    void dotSetsAndChainsMultiply() {
        QCOMPARE(scratch_.read("graph { {a b} -- {c d} -- e }").network.arcs.size(), 6U);
        const Imported strict = scratch_.read("strict graph { a -- b; b -- a }");
        QCOMPARE(strict.network.arcs.size(), 1U);
        FLOWREL_CONTAINS(warningsOf(strict), "merged");
    }

    void tntpZonesPassNothingOn() {
        const QByteArray content = ratedSamples()["tntp"].replace("THRU NODE> 2", "THRU NODE> 3");
        QCOMPARE(curveText(scratch_.read(content, {.availability = 0.5}).network, {"1"}, {"3"}), "1: 0.5");
    }

    void matpowerIsATransportModel() {
        QByteArray content = ratedSamples()["matpower"];
        content.replace("2 1 0;", "2 1 -1.5;")
            .replace("0 4 0 0 0 0 1", "0 4 0 0 0 0 0")
            .replace("0 3 0 0", "0 0 0 0");
        const Imported imported = scratch_.read(content, {.availability = 0.5});
        FLOWREL_CONTAINS(warningsOf(imported), "no power-flow physics");
        QCOMPARE(imported.network.arcs[0].rating, Capacity{0});
        QCOMPARE(imported.network.arcs[1].rating, Capacity::unlimited());
        // The load of 2 needs both the fixed supply of 1.5 and the direct line.
        FLOWREL_COMPARE_NEAR(solve(imported.network).figures.reliability, 0.25);
    }

    void faultsAndExcessesAreNamed_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QByteArray& content, const QString& message) {
            QTest::newRow(name) << content << message;
        };
        const int tooDeep = limits::nesting + 1;
        add("XML entity", "<!DOCTYPE graphml [<!ENTITY a \"x\">]>\n<graphml>&a;</graphml>", "never expanded");
        add("external entity",
            "<!DOCTYPE graphml [<!ENTITY a SYSTEM \"other.xml\">]>\n<graphml>&a;</graphml>",
            "never expanded");
        add("cut XML", "<graphml>\n<graph>\n<node id='a'>", "line 3");
        add("deep XML", "<graphml>" + QByteArray("<a>").repeated(tooDeep), "deeper than the limit");
        add("deep GML", QByteArray("graph [ ").repeated(tooDeep), "deeper than the limit");
        add("deep DOT", "graph " + QByteArray("{").repeated(tooDeep), "deeper than the limit");
        add("wide table", "from,to" + QByteArray(",x").repeated(limits::columns), "limit of 16384");
        add("many nodes", "p max 2000000000 1\na 1 2 3\n", "line 1: 2000000000 is past the limit");
        add("cut DIMACS", "p max 3 2\na 1 2 3\n", "declares 2 arcs here, and holds 1");
        add("wrong arrow", "graph {\na -> b }", "line 2");
        add("ragged MATPOWER", ratedSamples()["matpower"].replace("2 1 0;", "2 1;"), "line 4");
        add("open SNDlib", "NODES (\n a ( 0 0 )\n", "line 1: This bracket is never closed");
    }

    void faultsAndExcessesAreNamed() {
        QFETCH(QByteArray, content);
        QFETCH(QString, message);
        FLOWREL_CONTAINS(scratch_.refusal(content), message);
    }

    void aHugeFileIsRefusedUnread() {
        const QString path = scratch_.write("huge.csv", "from,to\n");
        QVERIFY(QFile::resize(path, limits::fileBytes + 1));
        try {
            readNetwork(path);
            QFAIL("It was read");
        } catch (const InputError& error) {
            FLOWREL_CONTAINS(error.what(), "larger than the limit");
        }
    }
};

FLOWREL_TEST(GraphFormatsTest)

}  // namespace flowrel::test

#include "graph_formats_test.moc"
