#include "app/formats/writers/writers.h"

#include <QXmlStreamWriter>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/writers/export_tables.h"
#include "app/formats/writers/xlsx_writer.h"

namespace flowrel {
namespace {

constexpr int firstArcAttribute = 4;

/// Calls `visit(heading, cell)` for the row's cells from `first` on that say something.
template <typename Visit>
void forEachFilledCell(const Sheet& sheet, const SheetRow& row, int first, const Visit& visit) {
    for (int column = first; column < sheet.headings.size(); ++column) {
        const bool isUsual = sheet.headings[column] == "transit" && row[column].text == "yes";
        if (!row[column].text.isEmpty() && !isUsual) visit(sheet.headings[column], row[column].text);
    }
}

void writeGraphmlKeys(QXmlStreamWriter& xml, const QString& domain, const QStringList& names) {
    static const QStringList numeric{"x", "y"};
    for (const QString& name : names) {
        xml.writeEmptyElement("key");
        xml.writeAttribute("id", domain + u'-' + name);
        xml.writeAttribute("for", domain);
        xml.writeAttribute("attr.name", name);
        // An amount may be "unlimited", which a reader of doubles would refuse.
        xml.writeAttribute("attr.type", numeric.contains(name) ? "double" : "string");
    }
}

QString dotQuoted(const QString& text) {
    // Graphviz's scanner takes no string of more than 16 KiB.
    constexpr qsizetype longest = 2000;
    QStringList pieces;
    for (qsizetype start = 0, end = 0; start < text.size() || pieces.isEmpty(); start = end) {
        end = start + longest;
        if (end < text.size() && text[end].isLowSurrogate()) ++end;
        pieces << u'"' + text.mid(start, end - start).replace(u'\\', "\\\\").replace(u'"', "\\\"") + u'"';
    }
    return pieces.join(" + ");
}

QString dotAttributes(QStringList list, const Sheet& sheet, const SheetRow& row, int first) {
    forEachFilledCell(sheet, row, first, [&](const QString& name, QString text) {
        list << name + u'=' + dotQuoted(name == "label" ? text.replace(u'&', "&amp;") : text);
    });
    return list.isEmpty() ? ";\n" : " [" + list.join(", ") + "];\n";
}

/// Short enough for a cell, and cut where trimming takes nothing away.
Sheet extrasSheet(const QString& extras) {
    constexpr qsizetype longest = 8000;
    Sheet sheet{"Flowrel"};
    for (const QString& line : extras.split(u'\n')) {
        const QString text = line.trimmed();
        for (qsizetype start = 0; start < text.size();) {
            qsizetype end = start + longest;
            while (end < text.size() &&
                   (text[end].isSpace() || text[end - 1].isSpace() || text[end].isLowSurrogate()))
                ++end;
            sheet.rows.push_back({{text.mid(start, end - start)}});
            start = end;
        }
    }
    return sheet;
}

}  // namespace

QByteArray toGraphml(const Network& network, std::optional<QChar> /*separator*/) {
    const ExportTables tables(network, ExportTables::Layout::Attributes);
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    const auto dataOf = [&xml](const QString& domain) {
        return [&xml, domain](const QString& name, const QString& text) {
            xml.writeStartElement("data");
            xml.writeAttribute("key", domain + u'-' + name);
            xml.writeCharacters(text);
            xml.writeEndElement();
        };
    };
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(1);
    xml.writeStartDocument();
    xml.writeStartElement("graphml");
    xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
    writeGraphmlKeys(xml, "graph", {"flowrel"});
    writeGraphmlKeys(xml, "node", tables.nodes.headings.mid(1));
    writeGraphmlKeys(xml, "edge", tables.arcs.headings.mid(firstArcAttribute));
    const bool isUndirected = std::ranges::all_of(network.arcs, &Arc::undirected);
    xml.writeStartElement("graph");
    xml.writeAttribute("edgedefault", isUndirected ? "undirected" : "directed");
    dataOf("graph")("flowrel", tables.extras);
    for (const SheetRow& row : tables.nodes.rows) {
        xml.writeStartElement("node");
        xml.writeAttribute("id", row[0].text);
        forEachFilledCell(tables.nodes, row, 1, dataOf("node"));
        xml.writeEndElement();
    }
    for (const SheetRow& row : tables.arcs.rows) {
        xml.writeStartElement("edge");
        xml.writeAttribute("id", row[0].text);
        xml.writeAttribute("source", row[1].text);
        xml.writeAttribute("target", row[2].text);
        if (!isUndirected && row[3].text == "undirected") xml.writeAttribute("directed", "false");
        forEachFilledCell(tables.arcs, row, firstArcAttribute, dataOf("edge"));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

QByteArray toDot(const Network& network, std::optional<QChar> /*separator*/) {
    const ExportTables tables(network, ExportTables::Layout::Attributes);
    const bool isUndirected = std::ranges::all_of(network.arcs, &Arc::undirected);
    // The whole name is among the extras.
    const QString title = toQt(excerpt(toQt(network.name)));
    QString text = (isUndirected ? "graph " : "digraph ") + dotQuoted(title) + " {\n";
    text += "  flowrel=" + dotQuoted(QString(tables.extras).remove(u'\n')) + ";\n";
    for (const SheetRow& row : tables.nodes.rows) {
        QStringList place;
        // Graphviz's y axis points upwards.
        if (row[1].number && row[2].number)
            place << "pos=" + dotQuoted(row[1].text + u',' + unmistakableNumber(0 - *row[2].number));
        text += "  " + dotQuoted(row[0].text) + dotAttributes(place, tables.nodes, row, 3);
    }
    for (const SheetRow& row : tables.arcs.rows) {
        QStringList own{"id=" + dotQuoted(row[0].text)};
        if (!isUndirected && row[3].text == "undirected") own << "dir=none";
        text += "  " + dotQuoted(row[1].text) + (isUndirected ? " -- " : " -> ") + dotQuoted(row[2].text) +
                dotAttributes(own, tables.arcs, row, firstArcAttribute);
    }
    return QString(text + "}\n").toUtf8();
}

QByteArray toWorkbook(const Network& network, std::optional<QChar> /*separator*/) {
    std::vector<Worksheet> worksheets;
    for (Sheet& sheet : toSheets(network)) {
        const QString name = std::exchange(sheet.title, {});
        worksheets.push_back({name, {std::move(sheet)}});
    }
    return toXlsx(worksheets);
}

std::vector<Sheet> toSheets(const Network& network) {
    const ExportTables tables(network, ExportTables::Layout::Sheets);
    std::vector<Sheet> sheets{tables.arcs, tables.nodes, tables.supplies, tables.demands,
                              extrasSheet(tables.extras)};
    std::erase_if(sheets, [](const Sheet& sheet) { return sheet.rows.empty() && sheet.title != "Arcs"; });
    return sheets;
}

}  // namespace flowrel
