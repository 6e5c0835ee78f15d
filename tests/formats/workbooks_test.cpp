#include <zip.h>

#include "tests/formats/outline.h"

namespace flowrel::test {

class WorkbooksTest : public QObject {
    Q_OBJECT

    struct Page {
        QString name;
        /// Cells between commas. "7~000" is a number with its format, and "=A1~0" a formula with its stored
        /// value.
        QString rows;
        QString after;
        QString state = "visible";
    };

    static QString cellXml(const QString& cell, QStringList& formats) {
        const QString first = cell.section(u'~', 0, 0);
        const QString second = cell.section(u'~', 1).replace(u'\'', u',');
        if (cell.startsWith(u'#')) return "<c t='e'><v>" + cell + "</v></c>";
        if (cell.startsWith(u'=')) return "<c><f>" + first.mid(1) + "</f><v>" + second + "</v></c>";
        if (!isPlainNumber(first) || first.startsWith("00"))
            return "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
        formats << (second.isEmpty() ? "General" : second);
        return QString("<c s='%1'><v>%2</v></c>").arg(formats.size() - 1).arg(first);
    }

    [[nodiscard]] QByteArray book(const std::vector<Page>& pages, const QString& calculation = {}) const {
        std::map<QString, QString> parts;
        QStringList formats;
        QString sheets;
        QString relations = "<Relationship Type='a/styles' Target='styles.xml'/>";
        for (const Page& page : pages) {
            QString rows;
            for (const QString& row : page.rows.split(u'\n')) {
                rows += "<row>";
                for (const QString& cell : row.split(u',')) rows += cellXml(cell, formats);
                rows += "</row>";
            }
            parts[page.name] = "<worksheet><sheetData>" + rows + "</sheetData>" + page.after + "</worksheet>";
            sheets += QString("<sheet name='%1' id='%1' state='%2'/>").arg(page.name, page.state);
            relations += QString("<Relationship Id='%1' Type='a/worksheet' Target='%1'/>").arg(page.name);
        }
        QString codes;
        QString styles;
        for (int i = 0; i < formats.size(); ++i) {
            codes += QString("<numFmt numFmtId='%1' formatCode='").arg(200 + i) + formats[i] + "'/>";
            styles += QString("<xf numFmtId='%1'/>").arg(200 + i);
        }
        parts["styles.xml"] = "<styleSheet>" + codes + "<cellXfs>" + styles + "</cellXfs></styleSheet>";
        parts["workbook.xml"] = "<workbook>" + sheets + calculation + "</workbook>";
        parts["_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";

        zipFile zip = zipOpen(qPrintable(scratch_.path("book")), APPEND_STATUS_CREATE);
        for (const auto& [name, text] : parts) {
            zipOpenNewFileInZip(zip, qPrintable("xl/" + name), nullptr, nullptr, 0, nullptr, 0, nullptr, 0,
                                0);
            zipWriteInFileInZip(zip, text.toUtf8().constData(), text.toUtf8().size());
            zipCloseFileInZip(zip);
        }
        zipClose(zip, nullptr);
        return readBytes(scratch_.path("book"));
    }

    Scratch scratch_;

private slots:
    void cells_data() {
        addOutlineColumns();
        addOutline("a percent format", book({{"Arcs", "from,to,capacity,FOR (%)\ns,t,5,0.02~0.00%"}}),
                   "s-t 5@0.98");
        addOutline("a percent sign that is only shown",
                   book({{"Arcs", "from,to,capacity,FOR\ns,t,5,0.5~0.0\"%\""}}), "s-t 5@0.995");
        addOutline(
            "units",
            book({{"Arcs", "from,to,capacity\na,b,2~0\" MW\"\nb,c,500~0\\ \"kW\"\nc,d,3000~0.0'\" MW\""}}),
            "a-b 2, b-c 0.5, c-d 3");
        addOutline("days", book({{"Arcs", "from,to,capacity,MTBF,MTTR\ns,t,5,72,1~0\" days\""}}),
                   "s-t 5@0.75");
        addOutline("unknown words", book({{"Arcs", "from,to,capacity\na,b,2~0\" crates\""}}), "a-b 2",
                   "number formats");
        addOutline("padded ids", book({{"Arcs", "from,to\ns,7~000\n007,t"}}), "s-007, 007-t");
        addOutline("ids with a prefix", book({{"Arcs", "from,to\ns,7~\"Bus \"0\nBus 7,t"}}),
                   "s-Bus 7, Bus 7-t");
        addOutline("long ids", book({{"Arcs", "from,to\n1234567890123451,1.234567890123452E+15"}}),
                   "1234567890123451-1234567890123452");
        addOutline("ids that were cut", book({{"Arcs", "from,to\ns,1234567890123450"}}), "s-1234567890123450",
                   "rounds long numbers");
        addOutline("an error", book({{"Arcs", "from,to,capacity\ns,t,#DIV/0!"}}),
                   "refused: row 2: “#DIV/0!”");
        addOutline("an error that is not read", book({{"Arcs", "from,to,capacity,remark\ns,t,5,#REF!"}}),
                   "s-t 5");
        addOutline("a calculated formula", book({{"Arcs", "from,to,capacity\ns,t,=2*3~6"}}), "s-t 6");
        addOutline("a formula with no value", book({{"Arcs", "from,to,capacity\ns,t,=2*3~"}}),
                   "refused: no value for this formula");
        addOutline("a formula with a stand-in",
                   book({{"Arcs", "from,to,capacity\ns,t,=2*3~0"}}, "<calcPr fullCalcOnLoad='1'/>"),
                   "refused: no value for this formula");
        addOutline("merged downwards",
                   book({{"Arcs", "from,to,capacity,availability\ns,t,5,0.9\n,u,5,",
                          "<mergeCells><mergeCell ref=\"A2:A3\"/></mergeCells><mergeCells><mergeCell "
                          "ref=\"D2:D3\"/></mergeCells>"}}),
                   "s-t 5@0.9, s-u 5@0.9");
        addOutline("merged across",
                   book({{"Arcs", "from,to,capacity ab,capacity ba\ns,t,5,",
                          "<mergeCells><mergeCell ref=\"C2:D2\"/></mergeCells>"}}),
                   "s-t 5");
        addOutline("a merged title and remark",
                   book({{"Arcs", "Our lines\nfrom,to,capacity\ns,t,5\nAs of May",
                          "<mergeCells><mergeCell ref=\"A1:C1\"/></mergeCells><mergeCells><mergeCell "
                          "ref=\"A4:C4\"/></mergeCells>"}}),
                   "s-t 5");
        addOutline(
            "a hidden sheet",
            book({{"Arcs", "from,to,capacity\ns,t,1", "", "hidden"}, {"New", "from,to,capacity\ns,t,2"}}),
            "s-t 2", "hidden");
        addOutline("only a hidden sheet",
                   book({{"Cover", "Our lines"}, {"Data", "from,to,capacity\ns,t,1", "", "veryHidden"}}),
                   "s-t 1", "hidden");
        addOutline("two sheets of arcs",
                   book({{"Old", "from,to,capacity\ns,t,1"}, {"New", "from,to,capacity\ns,t,2"}}),
                   "refused: --sheet");
        addOutline("lines and transformers",
                   book({{"Transformers", "from,to,capacity\nt,u,2"}, {"Lines", "from,to,capacity\ns,t,1"}}),
                   "s-t 1, t-u 2");
        addOutline("switches",
                   book({{"line", "from,to,capacity\ns,t,1"}, {"switch", "bus,element,closed\ns,0,0"}}),
                   "s-t 1", "switch");
    }

    void cells() { checkOutline(scratch_); }
};

FLOWREL_TEST(WorkbooksTest)

}  // namespace flowrel::test

#include "workbooks_test.moc"
