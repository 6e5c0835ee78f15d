#include "app/formats/io/file_limits.h"
#include "app/formats/text/survey.h"
#include "tests/formats/scratch.h"

namespace flowrel::test {

class LimitsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    /// Each file begins with a fault that its reader would stop at, so the limit was found before any
    /// reading.
    void aFilePastALimitIsRefusedUnread_data() {
        QTest::addColumn<QByteArray>("start");
        QTest::addColumn<QByteArray>("repeated");
        QTest::addColumn<int>("count");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& start, const QByteArray& repeated, int count,
                            const char* message) {
            QTest::newRow(name) << start << repeated << count + 1 << QString(message);
        };
        const char* rows = "more rows than the limit";
        const char* nodes = "more nodes than the limit";
        const QByteArray badQuotes = "from,to\n\"a\n\"b,c\n";
        row("csv rows", badQuotes, "a\n", limits::rows, rows);
        row("csv values", badQuotes + QByteArray("a,b\n").repeated(100),
            QByteArray("1,").repeated(1000) + '\n', limits::cells / 1000, "more values than the limit");
        row("dimacs", "p max 2 1\nfault\n", "a\n", limits::rows, rows);
        row("tntp", "<NUMBER OF NODES> x\n1\n", "1\n", limits::rows, rows);
        row("sndlib", "?SNDlib\nfault\n", "L\n", limits::rows, rows);
        row("matpower", "mpc.bus = ['\n", "1;", limits::rows, rows);
        row("dot", "digraph { ] a", "->a", limits::rows, rows);
        row("gml", "graph [ 1 ", "node[]", limits::nodes, nodes);
        row("graphml", "<graphml></fault>", "<node/>", limits::nodes, nodes);
        row("flowrel", "{\"format\": \"flowrel\", \"arcs\": [fault", ",1", limits::rows, rows);
        row("flowrel nodes", "{\"format\": \"flowrel\", \"nodes\": [fault", ",1", limits::nodes, nodes);
        row("attributes", "<graphml></fault>\n<node", " a='1'", 100'000,
            "line 2: An XML element has more attributes");
        row("declared attributes", "<!DOCTYPE graphml [", "<!ATTLIST node a CDATA '1'>", 100'000,
            "more attributes");
    }
    void aFilePastALimitIsRefusedUnread() {
        QFETCH(QByteArray, start);
        QFETCH(QByteArray, repeated);
        QFETCH(int, count);
        QFETCH(QString, message);
        FLOWREL_CONTAINS(scratch_.refusal(start + repeated.repeated(count)), message);
    }

    void theLimitOfRowsIsThatOfEachTable() {
        const QString arcs =
            "[Arcs]\nfrom,to\n" + QString("\"\"\n").repeated(5) + QString("a\n").repeated(limits::rows);
        QVERIFY_THROWS_NO_EXCEPTION(surveyLines({"file", arcs + "\n[Nodes]\nid\na\nb\n"}, u','));
        QVERIFY_THROWS_EXCEPTION(InputError, surveyLines({"file", arcs + "a\n"}, u','));
    }

    void whatIsQuotedOrACommentDoesNotCount() {
        QVERIFY_THROWS_NO_EXCEPTION(
            surveyLines({"file", "a,\"\"\"" + QString("a\n").repeated(limits::rows + 2) + u'"'}, u','));
        const QString arrows = QString("->").repeated(limits::rows + 1);
        QVERIFY_THROWS_NO_EXCEPTION(surveyDot({"file", "\"\\\"" + arrows + "\" /*" + arrows + "*/"}));
        QVERIFY_THROWS_NO_EXCEPTION(
            surveyXml({"file", "<!-- <a" + QString(" b='1'").repeated(2000) + "> -->"}));
    }
};

FLOWREL_TEST(LimitsTest)

}  // namespace flowrel::test

#include "limits_test.moc"
