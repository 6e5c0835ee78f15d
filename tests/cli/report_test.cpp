#include <QStandardPaths>

#include "app/formats/io/file_io.h"
#include "app/formats/io/zip_archive.h"
#include "app/formats/text/xml_reader.h"
#include "tests/cli/cli_runner.h"
#include "tests/support/networks.h"

namespace flowrel::test {

class ReportCommandTest : public QObject {
    Q_OBJECT

    static Network oddlyNamed() {
        Network network = bridge();
        network.name = "<b>x</b>";
        network.nodes[1].label = "=1+1";
        network.nodes[2].label = "<script>电网</script>";
        return network;
    }

    QByteArray report(const QString& file, const QString& name, const QStringList& more = {}) {
        const CliResult result = runCli(QStringList{"report", file, "-o", scratch_.path(name)} + more);
        return result.code == 0 ? readBytes(scratch_.path(name)) : result.errors.toUtf8();
    }

    Scratch scratch_;
    QString odd_ = saved(scratch_, oddlyNamed());

private slots:
    void aReportNeverReplacesItsInput() {
        const Scratch scratch;
        const QByteArray table = "from,to,capacity,availability\ns,t,1,0.9\n";
        const QString file = scratch.write("lines.csv", table);
        QCOMPARE(runCli({"report", file, "-o", file, "--source", "s", "--sink", "t=1"}).code, 2);
        QCOMPARE(readBytes(file), table);
    }

    void aPdfAnswersOnItsFirstPageAndRepeatsHeadings() {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty()) QSKIP("poppler-utils is not installed");
        const auto pagesOf = [&](const QString& file, const QStringList& more) {
            const QByteArray pdf = report(file, "r.pdf", more);
            QProcess reader;
            reader.start("pdftotext", {"-layout", scratch_.path("r.pdf"), "-"});
            return pdf.contains("/Subtype /Image") ? QStringList{"a bitmap"}
                                                   : resultOf(reader).output.split(u'\f', Qt::SkipEmptyParts);
        };
        QStringList pages = pagesOf(odd_, {});
        for (const char* part :
             {"<b>x</b>", "Meets a demand of 3 for 61.1% of the time", "0.611415", "exact", "Greatest risks",
              "Best upgrade", "What the answer rests on", "Demand of 3", "=1+1"}) {
            FLOWREL_CONTAINS(pages[0].simplified(), part);
        }
        FLOWREL_CONTAINS(pages.back().simplified(), QString("Page %1 of %1").arg(pages.size()));

        Network ladder = grid(2, 50, threeStates());
        ladder.sinks[0].demand = Capacity{1};
        ladder.name = QString("A long title ").repeated(15).toStdString();
        pages =
            pagesOf(saved(scratch_, ladder, "ladder.flowrel"), {"--sections", "inputs", "--paper", "letter"});
        FLOWREL_CONTAINS(pages[0].simplified(), "Curve: exact");
        QVERIFY(pages.size() > 3);
        for (int page = 1; page < 4; ++page) FLOWREL_CONTAINS(pages[page].simplified(), "Arc Direction");
        QCOMPARE(pages.join("").count("undirected"), std::ssize(ladder.arcs));
    }

    void oneRunWritesSeveralFormatsWithTheVerdictOnTheTarget() {
        const QString csv = report(odd_, "many.csv", {"-o", scratch_.path("many.html"), "--target", "90%"});
        for (const QString& text : {csv, QString(readBytes(scratch_.path("many.html")))}) {
            FLOWREL_CONTAINS(text.simplified(), "about 3,404 hours a year short. Target 90%: missed.");
            qsizetype last = 0;
            for (const char* chapter :
                 {"Weak points", "N-1, N-2", "Adequacy and load points", "Upgrades", "Appendix: inputs"}) {
                const qsizetype place =
                    text.indexOf(QRegularExpression(QString(R"((<h2>|\[)[^<\]]*)") + chapter));
                QVERIFY2(place > std::exchange(last, place), chapter);
            }
            QVERIFY(!text.contains(QRegularExpression(R"([ ,>]a[1-6]\b|demand:\S)")));
        }
    }

    void aLongNameIsWrappedInTheDrawing() {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty()) QSKIP("poppler-utils is not installed");
        const QString name = "Upper Western Reservoir Pumping Station Number Twelve";
        const QString file = scratch_.write(
            "long.csv", "from,to,capacity,availability\n" + name.toUtf8() + ",mid,5,0.9\nmid,Town,5,0.9\n");
        report(file, "long.pdf", {"--source", name, "--sink", "Town=5", "--sections", "none"});
        QProcess reader;
        reader.start("pdftotext", {"-layout", scratch_.path("long.pdf"), "-"});
        const QString drawing = resultOf(reader).output.section("The network.", 0, 0);
        for (const QString& word : name.split(u' ')) FLOWREL_CONTAINS(drawing, word);
    }

    void aWebPageKeepsNamesAsTextAndNeedsNoOtherFile() {
        const QString html = report(odd_, "r.html");
        FLOWREL_CONTAINS(html, "&lt;script&gt;电网");
        QVERIFY(!html.contains("<script") && !html.contains("<b>") && !html.contains("http:") &&
                !html.contains("https:"));
        QCOMPARE(html.count(" src="), html.count(" src=\"data:image/svg+xml"));
        const TextFile drawing{
            "svg", QByteArray::fromBase64(html.section("base64,", 1, 1).section(u'"', 0, 0).toLatin1())};
        XmlReader xml(drawing);
        QVERIFY(xml.nextChild(0));
        FLOWREL_CONTAINS(xml.text().simplified().remove(u' '), "<script>电网</script>");
    }

    void aWorkbookHasNumbersAndAChartButNoFormula() {
        ZipArchive book(report(odd_, "r.xlsx"), {});
        FLOWREL_CONTAINS(book.unpack("xl/worksheets/sheet1.xml").value(), "<v>0.61141");
        FLOWREL_CONTAINS(book.unpack("xl/charts/chart1.xml").value(), "scatterChart");
        FLOWREL_CONTAINS(book.unpack("xl/sharedStrings.xml").value(), "<t>=1+1 → t</t>");
        for (int sheet = 1; const auto xml = book.unpack(QString("xl/worksheets/sheet%1.xml").arg(sheet));
             ++sheet)
            QVERIFY(!xml->contains("<f>"));
    }

    void controlCharactersInNamesBreakNoWorkbookOrPicture() {
        const std::string odd = std::string("a\0", 2) + "\x01\x0B\x1B\xEF\xBF\xBE\xEF\xBF\xBFz";
        Network network = bridge();
        network.name = network.unit = network.nodes[0].label = network.arcs[0].id.value = odd;
        const QString file = saved(scratch_, network, "control.flowrel");
        ZipArchive book(report(file, "control.xlsx"), {});
        QVERIFY(book.paths().contains("xl/charts/chart1.xml"));
        for (const QString& part : book.paths())
            QVERIFY2(isWellFormedXml(book.unpack(part).value()), qPrintable(part));
        FLOWREL_CONTAINS(book.unpack("xl/charts/chart1.xml").value(), "(a z)");
        FLOWREL_CONTAINS(report(file, "control.html"), "image/svg+xml");
    }

    void aCsvHasTheChosenSeparatorAndSections() {
        const QString csv =
            report(odd_, "r.csv", {"--output-separator", "semicolon", "--sections", "inputs,failures"});
        FLOWREL_CONTAINS(csv, "Reliability;0,61141");
        FLOWREL_CONTAINS(csv, "\n'=1+1 → t;");
        QVERIFY(csv.contains("[Likeliest failures]") && !csv.contains("Weak points"));
    }

    void anEstimateSaysSoAndGivesItsInterval() {
        const QString csv = report(odd_, "r.csv", {"--method", "monte-carlo", "--samples", "2000"});
        FLOWREL_CONTAINS(csv, "This is an estimate");
        FLOWREL_CONTAINS(csv, "Unreliability,Low,High");
        QVERIFY(!csv.contains("result is exact"));
    }

    void everyKindOfNetworkHasAReport() {
        FLOWREL_CONTAINS(report(projectFile("resources/examples/zuo-vectors.flowrel"), "r.html"),
                         "Works 61.1% of the time");
        FLOWREL_CONTAINS(report(projectFile("resources/examples/lin-2.flowrel"), "r.html"),
                         "commodities 53.2% of the time");
        const QString full = report(projectFile("tests/formats/data/version-1.flowrel"), "r.html");
        for (const char* part : {"Winter", "Storm", "Second line", "Ratings are for summer."})
            FLOWREL_CONTAINS(full, part);
        Network open = bridge();
        open.sinks[0].demand.reset();
        FLOWREL_CONTAINS(report(saved(scratch_, open, "open.flowrel"), "r.html"), "No demand was given");
    }

    void aFailedWriteSaysWhyAndLeavesTheOldFile() {
        for (const QString name : {"old.pdf", "old.html", "old.xlsx", "old.csv"}) {
            QProcess limited;
            limited.start("sh", {"-c", "ulimit -f 1; exec \"$@\"", "sh", FLOWREL_CLI, "report", odd_, "-o",
                                 scratch_.write(name, "old")});
            const CliResult result = resultOf(limited);
            QCOMPARE(result.code, 2);
            FLOWREL_CONTAINS(result.errors, "File too large");
            QCOMPARE(readBytes(scratch_.path(name)), "old");
        }
        FLOWREL_CONTAINS(report(odd_, "r.docx"), ".pdf, .html, .xlsx, .csv or .geojson");
        FLOWREL_CONTAINS(report(odd_, "r.pdf", {"--sections", "gossip"}), "cuts-and-paths");
    }

    void theManualNamesEveryCommandAndOption() {
        const QString manual = readBytes(projectFile("docs/command-line.md"));
        const QString commands = runCli({"--help"}).output.section("Commands:", 1).section("Examples:", 0, 0);
        QVERIFY(commands.contains("report"));
        for (const auto& command : QRegularExpression(R"(\n  ([a-z-]+) )").globalMatch(commands)) {
            QVERIFY2(manual.contains(u'`' + command.captured(1) + u' '), qPrintable(command.captured(1)));
            const QString help = runCli({command.captured(1), "--help"}).output;
            for (const auto& option : QRegularExpression("--[a-z-]+").globalMatch(help)) {
                QVERIFY2(manual.contains(option.captured()), qPrintable(option.captured()));
            }
        }
    }
};

FLOWREL_TEST(ReportCommandTest)

}  // namespace flowrel::test

#include "report_test.moc"
