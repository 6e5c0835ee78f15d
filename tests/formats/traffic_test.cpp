#include "tests/formats/scratch.h"

namespace flowrel::test {

class TrafficTest : public QObject {
    Q_OBJECT

    static inline const QByteArray ring = "from,to,capacity (Gbit/s)\n1,2,10\n2,3,10\n3,1,10\n";

    static QString outlineOf(const Network& network) {
        QStringList entries;
        for (const Traffic& entry : network.traffic)
            entries << QString::fromStdString(entry.from.value + '>' + entry.to.value + '=') +
                           QString::number(entry.demand.value) +
                           (entry.maxLength ? u'/' + QString::number(*entry.maxLength) : QString());
        return entries.join(u' ');
    }

private slots:
    static void listsMatricesAndTripsReadAlike() {
        const Scratch scratch;
        const char* trips =
            "<NUMBER OF ZONES> 3\n<END OF METADATA>\n\nOrigin \t1\n 1 : 0.0;  2 : 1.5;\n 3 : 2.0;\n\nOrigin "
            "3\n 2 : 4;\n";
        for (const char* text :
             {"from,to,demand\n1,2,1.5\n1,3,2\n3,2,4\n",
              "Origin;Destination;Traffic (Mbit/s)\n1;2;1500\n1;3;2000\n2;2;7\n3;2;4000\n",
              "s t h tm\n1 2 0 1.5\n1 3 0 2\n2 1 0 0\n3 2 0 4\n", ",1,2,3\n1,0,1.5,2\n2,,,\n3,-,4,0\n",
              "Busy hour\n\nfrom/to;1;2;3;Total\n1;;1,5;2;3,5\n2;0;0;0;0\n3;0;4;0;4\nTotal;0;5,5;2;7,5\n",
              trips}) {
            const Network network =
                scratch.read(ring, {.sideTables = {{Part::Traffic, scratch.write("traffic", text)}}}).network;
            QVERIFY2(outlineOf(network) == "1>2=1.5 1>3=2 3>2=4", text + outlineOf(network).toUtf8());
        }
    }

    static void aMatrixWithHolesIsADoubt() {
        const Scratch scratch;
        const auto warnings = [&](const char* text) {
            return warningsOf(
                scratch.read(ring, {.sideTables = {{Part::Traffic, scratch.write("traffic", text)}}}));
        };
        FLOWREL_CONTAINS(warnings(",1,2,3\n1,n/a,NaN,2\n2,1,0,1\n3,1,1,0\n"), "given no traffic: 1 → 2.");
        FLOWREL_CONTAINS(warnings(",1,2\n1,0,1\n2,1,0\n3,1,1\n"), "nothing goes to them: 3.");
        FLOWREL_CONTAINS(warnings("from,to,demand\n1,2,1\nTotal,,1\n"), "were skipped: Total.");
    }

    static void faultsNameTheirRow() {
        const Scratch scratch;
        const auto refusal = [&](const char* text) {
            return scratch.refusal(ring, {.sideTables = {{Part::Traffic, scratch.write("traffic", text)}}});
        };
        FLOWREL_CONTAINS(refusal("from,to,demand\n1,2,1\n1,9,2\n"), "line 3: The network has no node “9”");
        FLOWREL_CONTAINS(refusal("from,to,demand\n1,2,\n"), "line 2: Traffic needs a finite demand");
        FLOWREL_CONTAINS(refusal("from,to,demand,max hops\n1,2,1,few\n"), "not a number");
        FLOWREL_CONTAINS(refusal("from,to,colour\n1,2,red\n"), "traffic.demand=NAME");
        FLOWREL_CONTAINS(refusal(",1,2,3\n1,0,1,2,5\n2,1,0,1\n3,1,1,0\n"), "under no destination");
    }

    static void sndlibBringsItsDemandsUnlessThereAreSinks() {
        const Scratch scratch;
        const QByteArray text =
            "?SNDlib native format\nNODES (\n a ( 0 0 )\n b ( 1 1 )\n)\nLINKS (\n l ( a b ) 5 0 0 0 ( "
            ")\n)\nDEMANDS (\n d1 ( a b ) 1 3.50 UNLIMITED\n d2 ( b a ) 1 1 2\n)\n";
        QCOMPARE(outlineOf(scratch.read(text).network), "a>b=3.5 b>a=1/2");
        QVERIFY(scratch.read(text, {.duplex = true}).network.arcs[0].duplex);
        const Imported withSinks = scratch.read(
            text, {.sideTables = {{Part::Demands, scratch.write("sinks", "node,demand\nb,1\n")}}});
        QVERIFY(withSinks.network.traffic.empty());
        FLOWREL_CONTAINS(warningsOf(withSinks), "was not read, since the network has sinks");
    }

    static void everyExportKeepsIt() {
        const Scratch scratch;
        for (const char* example : {"carrier", "freight", "loop"}) {
            const Network network =
                readNetwork(projectFile(QString("resources/examples/%1.flowrel").arg(example))).network;
            for (const char* name : {"a.csv", "a.xlsx", "a.graphml", "a.dot"}) {
                writeNetwork(network, scratch.path(name));
                const Network back = readNetwork(scratch.path(name)).network;
                QVERIFY2(back.traffic == network.traffic && back.arcs == network.arcs &&
                             back.budget == network.budget && back.routing == network.routing,
                         name);
            }
        }
        const Network replaced =
            withTrafficFrom(scratch.write("new.csv", "from,to,demand\nWest,East,1\n"),
                            readNetwork(projectFile("resources/examples/carrier.flowrel")).network)
                .network;
        QVERIFY(outlineOf(replaced) == "West>East=1" && replaced.arcs.size() == 8);
    }
};

FLOWREL_TEST(TrafficTest)

}  // namespace flowrel::test

#include "traffic_test.moc"
