#include <QStringEncoder>

#include "app/formats/writers/xlsx_writer.h"
#include "engine/model/components.h"
#include "tests/formats/samples.h"
#include "tests/support/testing.h"

namespace flowrel::test {

class TablesTest : public QObject {
    Q_OBJECT

    static QByteArray encoded(const QString& text, const char* encoding, bool withMark) {
        return QStringEncoder(
            encoding, withMark ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default)(text);
    }

    Scratch scratch_;

private slots:
    void everySpellingGivesTheSameCurve_data() {
        QTest::addColumn<QByteArray>("content");
        const auto add = [](const char* name, const QByteArray& content) { QTest::newRow(name) << content; };
        const QByteArray plain = completeSamples()["csv"];
        add("byte-order mark", "\xEF\xBB\xBF" + plain);
        add("UTF-16", encoded(plain, "UTF-16LE", true));
        add("UTF-16 with no mark", encoded(plain, "UTF-16BE", false));
        add("comments", QByteArray(plain).replace("e2,", "# checked, twice\n# and again,,,,\ne2,"));
        add("a code fence", "```csv\n" + plain + "```\n");
        add("old Mac line ends", QByteArray(plain).replace('\n', '\r'));
        add("title, blank rows and a total",
            "Lines of 2024,,\r\n\r\n" + QByteArray(plain).replace("\n", "\r\n,,,,\r\n") + "Total,,,8,\r\n");
        add("German", "Von;Nach;Kapazit\xE4t;Verf\xFCgbarkeit\ns;a;4,000;0,75\na;t;3;0,5\ns;t;1;0,25\n");
        add("quotes and percentages",
            "\"SOURCE\", Target ,Rating,Uptime\ns,\"a, \"\"b\"\"\",4,75%\n\"a, \"\"b\"\"\",t,3,50 "
            "%\ns,t,1,25%\n");
        add("percent in the heading",
            "from\tto\tcapacity\tavailability (%)\ns\ta\t4\t75\na\tt\t3\t50\ns\tt\t1\t25\n");
        add("repair times", "from,to,capacity,MTBF (days),MTTR (h)\ns,a,4,3,24\na,t,3,0.5,12\ns,t,1,1,72\n");
        add("outages", "from,to,capacity,outage rate,duration\ns,a,4,2,1460\na,t,3,10,876\ns,t,1,30,876\n");
        add("a row for each state",
            "id,from,to,capacity,probability\ne1,s,a,0,.25\ne2,a,t,3,.5\ne1,s,a,4,.75\ne2,a,t,0,.5\ne3,s,t,0,"
            ".75\n,,,1,.25\n");
        add("a column for each state",
            "from,to,P(0),P(1),P(3),P(4)\ns,a,.25,,,.75\na,t,.5,,.5\ns,t,.75,.25\n");
        add("state columns in per cent",
            "from,to,P(0) %,1 (%),3 [%],P(4)%\ns,a,25,,,75\na,t,50,,50\ns,t,75,25\n");
        add("a row for each state, and one arc out of service",
            "id,from,to,capacity,probability,status\ne1,s,a,0,.25,in\ne1,s,a,4,.75\ne2,a,t,0,.5\ne2,a,t,3,."
            "5\n"
            "e3,s,t,0,.75\ne3,s,t,1,.25\ne4,s,t,0,.5,out\ne4,s,t,9,.5\n");
        add("a rate with its unit",
            "from,to,capacity,failure rate (occ/yr),MTTR\ns,a,4,2,1460\na,t,3,10,876\ns,t,1,30,876\n");
        add("full-width headings", "from,to,P（0）,１,3,4\ns,a,.25,,,.75\na,t,.5,,.5\ns,t,.75,.25\n");
        add("a row of units",
            "from,to,rating,MTBF (h),MTTR\n,,-,h,days\ns,a,4,72,1\na,t,3,24,1\ns,t,1,8,1\n");
        add("repeated ids and a loop",
            "id,from,to,capacity,availability\ne,s,a,4,0.75\ne,a,t,3,0.5\ne,s,t,1,0.25\ne,t,t,9,0.5\n");
        add("mixed units",
            "ends,bandwidth,unavailability\ns -> a,4 Mbit/s,0.25\na -> t,3000 kbps,0.5\ns -> t,1e6 "
            "bit/s,0.75\n");
    }

    void everySpellingGivesTheSameCurve() {
        QFETCH(QByteArray, content);
        QCOMPARE(curveText(scratch_.read(content).network, {"s"}, {"t"}), sampleCurve);
    }

    void faultsAreNamed_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QByteArray& content, const QString& message) {
            QTest::newRow(name) << content << message;
        };
        add("ambiguous", "from;to;capacity\na;b;7\nb;c;2,250\n",
            "line 3: “2,250” under “capacity”: This may be 2.25 or 2250");
        add("bad sum", "id,from,to,0,5\nx,a,b,0.5,0.5\ny,b,c,0.4,0.4\n",
            "line 3: Arc y: its probabilities sum to 0.8");
        add("a slip is no percentage", "from,to,capacity,availability\na,b,1,0.9\nb,c,1,9.9\n",
            "line 3: “9.9”");
        add("no probability", "from,to,capacity,unavailability (h/year)\na,b,1,0.5\n",
            "the heading says “h/year”");
        add("two encodings", "from,to\nZürich,Köln\nZ\xFCrich,Bern\n", "line 3: The file is not valid UTF-8");
        add("a word", "from,to,capacity\na,b,many\n",
            "line 2: “many” under “capacity”: This is not a number");
        add("unquoted separator", "from,to,capacity\na,b,1\nb,c,1,500\nc,d,2\n",
            "line 3: This row has 4 cells");
        add("open quote", "from,to,capacity\na,\"b,1\nb,c,2\n",
            "line 2: This quotation mark is never closed");
        add("two numbers", "from,to,capacity\na,b,2x100\n", "“2x100” under “capacity”: This is not a number");
        add("a scaled rate", "from,to,failure rate (1e-6/h),MTTR\na,b,20,10\n",
            "1e-6/h is not a number of outages");
        add("a rate in per cent", "from,to,failure rate (%/year),MTTR\na,b,2,10\n",
            "%/year is not a number of outages");
        add("shares of the rating", "from,to,rating,0%,50%,100%\na,b,400,.1,.2,.7\n",
            "An amount is needed, not a percentage");
        add("a point among decimal commas", "from;to;states\na;b;0:0,1 1.500:0,9\n",
            "States are written like");
        add("no ends", "left,right\na,b\n", "--column from=NAME");
        add("empty", "\n\n", "empty");
    }

    void faultsAreNamed() {
        QFETCH(QByteArray, content);
        QFETCH(QString, message);
        FLOWREL_CONTAINS(scratch_.refusal(content), message);
    }

    void theDecimalMarkCanBeChosen() {
        const QByteArray content = "from\tto\tcapacity\na\tb\t2,250\n";
        QCOMPARE(scratch_.read(content, {.decimalMark = u','}).network.arcs[0].rating, Capacity{2.25});
        QCOMPARE(scratch_.read(content, {.decimalMark = u'.'}).network.arcs[0].rating, Capacity{2250});
    }

    void whatIsAssumedIsListed() {
        const Imported imported = scratch_.read(
            "My lines\nid,from,to,capacity,owner\ne,Z\xFCrich,b,1,x\ne,b,b,1,y\n", {.availability = 0.9});
        QCOMPARE(imported.network.nodes[0].id.value, "Zürich");
        for (const char* part : {"windows-1252", "skipped: My lines", "undirected", "owner", "ids repeat",
                                 "to itself", "availability of 0.9"}) {
            FLOWREL_CONTAINS(warningsOf(imported), part);
        }
        QCOMPARE(imported.network.assumptions.size(), imported.account.size());
        const auto isWarning = [](const Note& note) { return note.kind != NoteKind::Used; };
        QCOMPARE(std::ranges::count_if(imported.account, isWarning), std::ssize(imported.warnings));
    }

    void amountsThatBorrowAUnitAreListed() {
        FLOWREL_CONTAINS(warningsOf(scratch_.read("from,to,capacity\na,b,500\nb,c,1.5 GW\n")),
                         "no unit were taken to be in “GW”");
        QVERIFY(!warningsOf(scratch_.read("from,to,capacity\na,b,0\nb,c,1.5 GW\n")).contains("no unit"));
    }

    void mergedDemandsKeepTheEarliestPriority() {
        const Network network =
            scratch_.read("[Arcs]\nfrom,to\na,b\n\n[Demands]\nnode,demand,priority\nb,1,\nb,2,1\nb,3,2\n")
                .network;
        QCOMPARE(network.sinks, (std::vector<Sink>{{{"b"}, Capacity{6}, 1}}));
    }

    void sideTablesGiveSuppliesAndDemands() {
        const ImportOptions options{
            .sideTables = {
                {Part::Nodes,
                 scratch_.write("buses", "Bus ID;Bus Name;MW Load\ns;Plant;0\nt;Town;2,5\na;;\n")},
                {Part::Supplies,
                 scratch_.write("units", "GEN UID,Bus ID,PMax MW,FOR\ng1,s,2,0.1\ng2,s,2,0.2\n")}}};
        const Network network = scratch_.read(completeSamples()["csv"], options).network;
        QCOMPARE(resolveNode(network, "Town").value, "t");
        FLOWREL_COMPARE_NEAR(solve(network).figures.reliability, 0.9 * 0.8 * 0.375);
    }

    void aWorkbookIsReadByItsSheetsNames() {
        const auto arc = [](const char* from, const char* to, double capacity, double up) {
            return SheetRow{{from}, {to}, {{}, capacity}, {{}, up}};
        };
        const QByteArray book =
            toXlsx({{"Notes", {{{}, {"Read me"}}}},
                    {"Loads", {{{}, {"node", "load"}, {{{"t"}, {{}, 1.125}}}}}},
                    {"Lines",
                     {{"Survey",
                       {"From", "To", "Rating", "Availability"},
                       {arc("s", "a", 4, 0.75), arc("a", "t", 3, 0.5), arc("s", "t", 1, 0.25)}}}}});
        const Imported imported = scratch_.read(book);
        QCOMPARE(curveText(imported.network, {"s"}, {"t"}), sampleCurve);
        QCOMPARE(imported.network.sinks.at(0).demand, Capacity{1.125});
        FLOWREL_CONTAINS(warningsOf(imported), "not read: Notes");
        FLOWREL_CONTAINS(scratch_.refusal(book.left(book.size() / 2)), "damaged");
    }
};

FLOWREL_TEST(TablesTest)

}  // namespace flowrel::test

#include "tables_test.moc"
