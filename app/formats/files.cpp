#include "app/formats/files.h"

#include <QFileInfo>
#include <QRegularExpression>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/meaning/build_network.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/raw/readers.h"
#include "app/formats/tables/tables.h"
#include "app/formats/writers/writers.h"
#include "app/formats/writers/xlsx_writer.h"

namespace flowrel {
namespace {

struct TextFormat {
    const char* name;
    void (*read)(const TextFile&, RawNetwork&);
};

/// None for a table, which has no mark of its own.
std::optional<TextFormat> textFormatOf(const TextFile& file) {
    const QString head = file.text.left(1 << 20);
    const auto holds = [&](const char* pattern) {
        return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption |
                                               QRegularExpression::MultilineOption |
                                               QRegularExpression::UseUnicodePropertiesOption)
            .match(head)
            .hasMatch();
    };
    if (holds(R"(\A\s*+<(?:[?!]|(?:\w+:)?graphml|(?:html|gexf|network|workbook|svg)\b))"))
        return {{"GraphML", readGraphml}};
    if (looksLikeDot(file)) return {{"Graphviz DOT", readDot}};
    if (holds(R"(^\h*+<(?:number.of.(?:nodes|links|zones)|end.of.metadata)>)")) return {{"TNTP", readTntp}};
    if (holds(R"(\A\s*+\?SNDlib|^\h*+(?:NODES|LINKS)\h*+\(\h*+$)")) return {{"SNDlib", readSndlib}};
    if (holds(R"(^\h*+p\h++[a-z]++\h++\d++\h++\d++\h*+$)") && holds(R"(\A\s*+[cp](?:\s|-))"))
        return {{"DIMACS", readDimacs}};
    if (holds(R"((?:^|;)\h*+(?:\w++\.)?(?:bus|branch)\h*+=\h*+\[)")) return {{"MATPOWER", readMatpower}};
    if (holds(R"((?:^|["\d]\h)\h*+graph\s*+\[)")) return {{"GML", readGml}};
    return {};
}

bool isWorkbook(const QByteArray& content, const QString& name) {
    if (content.startsWith("\xD0\xCF\x11\xE0")) {
        throw errorIn(
            name,
            Text::tr("This is an old .xls workbook, or one with a password. Save it as a plain .xlsx."));
    }
    if (content.startsWith("\x1F\x8B"))
        throw errorIn(name, Text::tr("The file is compressed with gzip. Unpack it first."));
    return content.startsWith("PK\x03\x04");
}

bool isNativeText(const TextFile& file) {
    return QStringView(file.text).trimmed().startsWith(u'{');
}

void addSideTables(const ImportOptions& options, RawNetwork& raw) {
    // These describe the main file alone.
    ImportOptions own = options;
    own.separator.reset();
    for (const auto& [part, path] : options.sideTables) {
        const QByteArray content = readBytes(path);
        const QString name = QFileInfo(path).fileName();
        readSideTable(isWorkbook(content, name)
                          ? readWorkbook(content, name, raw.notes)
                          : std::vector{readDelimited(decodeText(content, name, options.encoding, raw.notes),
                                                      part, own, raw.notes)},
                      part, options, raw);
    }
}

}  // namespace

Imported readNative(const QByteArray& content, const QString& name, const ImportOptions& options) {
    Notes notes;
    Network network =
        fromFlowrel(decodeText(content, name, options.encoding, notes).text.toUtf8(), name, &notes);
    if (!options.sideTables.empty() || !options.columns.empty()) {
        throw errorIn(
            name, Text::tr("Side tables and choices of columns are for other formats than Flowrel's own."));
    }
    if (options.directed) {
        for (Arc& arc : network.arcs) arc.undirected = !*options.directed;
        notes.add(*options.directed ? Text::tr("All arcs were made directed, as asked.")
                                    : Text::tr("All arcs were made undirected, as asked."));
    }
    applyArcDefaults(network, options, notes);
    return {std::move(network), notes.messages(), true};
}

std::optional<RawNetwork> readRaw(const QByteArray& content, const QString& name,
                                  const ImportOptions& options) {
    RawNetwork raw(name);
    raw.name = QFileInfo(name).completeBaseName();
    if (isWorkbook(content, name)) {
        raw.format = "xlsx";
        readTables(readWorkbook(content, name, raw.notes), options, raw);
    } else if (const TextFile file = decodeText(content, name, options.encoding, raw.notes);
               isNativeText(file)) {
        return {};
    } else if (const auto format = textFormatOf(file)) {
        raw.format = format->name;
        format->read(file, raw);
    } else {
        std::vector<Grid> grids;
        grids.push_back(readDelimited(file, Part::Arcs, options, raw.notes));
        raw.format = grids[0].separator == u'\t' ? "TSV" : "CSV";
        readTables(grids, options, raw);
    }
    addSideTables(options, raw);
    return raw;
}

Imported readNetwork(const QString& path, const ImportOptions& options) {
    const QByteArray content = readBytes(path);
    const QString name = QFileInfo(path).fileName();
    const auto raw = readRaw(content, name, options);
    return raw ? buildNetwork(*raw, options) : readNative(content, name, options);
}

bool isForeignFile(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QFile::ReadOnly)) return false;
    // Whatever the encoding, its first printing ASCII character tells.
    for (const char byte : file.read(4096)) {
        if (byte > ' ' && byte <= '~') return byte != '{';
    }
    return false;
}

QByteArray networkBytes(const Network& network, const QString& path, std::optional<QChar> separator) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "flowrel") return toFlowrel(network);
    if (suffix == "graphml") return toGraphml(network);
    if (suffix == "dot" || suffix == "gv") return toDot(network);
    if (suffix == "csv" || suffix == "tsv") {
        return toDelimited(toSheets(network), separator.value_or(suffix == "csv" ? u',' : u'\t'));
    }
    if (suffix != "xlsx")
        throw errorIn(path, Text::tr("The name must end in .flowrel, .graphml, .dot, .csv, .tsv or .xlsx."));
    std::vector<Worksheet> worksheets;
    for (Sheet& sheet : toSheets(network)) {
        const QString name = std::exchange(sheet.title, {});
        worksheets.push_back({name, {std::move(sheet)}});
    }
    return toXlsx(worksheets);
}

void writeNetwork(const Network& network, const QString& path, std::optional<QChar> separator) {
    writeAtomically(path, networkBytes(network, path, separator));
}

QString readableFilesFilter() {
    const std::string patterns =
        "*.flowrel *.csv *.tsv *.txt *.xlsx *.xlsm *.graphml *.xml *.gml *.dot *.gv "
        "*.max *.dat *.dimacs *.tntp *.m";
    return translated(Text::tr("Networks (%1);;All files (*)", patterns));
}

}  // namespace flowrel
