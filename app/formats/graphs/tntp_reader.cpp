#include "app/formats/graphs/graph_parts.h"

#include <set>

#include "app/formats/io/file_limits.h"
#include "app/formats/raw/fields.h"
#include "app/formats/text/survey.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

/// Files number their nodes with gaps, whatever count they declare.
constexpr int highestTntpNode = std::numeric_limits<int>::max();

/// What comes before the links.
struct TntpHead {
    QStringList headings;
    int nodeCount = 0;
    int zoneCount = 0;
    int firstThroughNode = 1;
    int linkCount = 0;
    qint64 linkCountLine = 0;

    void readMetadata(const TextLine& line) {
        const QString key = keyOf(line.text.section(u'>', 0, 0));
        const QString value = wordsOf(line.text.section(u'>', 1)).value(0);
        if (key == "numberofnodes") nodeCount = declaredCount(value, limits::nodes, line);
        if (key == "numberofzones") zoneCount = declaredCount(value, limits::nodes, line);
        if (key == "firstthrunode") firstThroughNode = declaredCount(value, highestTntpNode, line);
        if (key == "numberoflinks") {
            linkCount = declaredCount(value, limits::rows, line);
            linkCountLine = line.number;
        }
    }
};

void addTntpLink(const TextLine& line, const QStringList& words, const TntpHead& head, RawTable& arcs) {
    if (head.nodeCount == 0) {
        throw line.error(
            Text::tr("<NUMBER OF NODES> is missing. Of TNTP's files, open the one whose name "
                     "ends in _net.tntp."));
    }
    if (words.size() < 3) throw line.error(Text::tr("A link needs two nodes and a capacity."));
    std::vector<RawEntry> cells{{Field::From, numberedNode(words[0], highestTntpNode, line)},
                                {Field::To, numberedNode(words[1], highestTntpNode, line)},
                                {"capacity", words[2], isPlainNumber(words[2])}};
    const bool isHeaded = head.headings.size() == words.size();
    for (qsizetype i = 3; i < words.size(); ++i)
        cells.push_back(
            {isHeaded ? head.headings[i].trimmed() : (i == 3 ? "length" : u'#' + QString::number(i + 1)),
             words[i], isPlainNumber(words[i])});
    arcs.add(line.number, cells);
}

/// From 1 to the declared count; if the links use higher numbers, the zones and the nodes that are used.
std::set<int> tntpNodes(const TntpHead& head, const RawTable& arcs, Notes& notes) {
    std::set<int> numbers;
    for (const RawRow& row : arcs.rows())
        numbers.insert({arcs.text(row, Field::From).toInt(), arcs.text(row, Field::To).toInt()});
    const bool hasGaps = !numbers.empty() && *numbers.rbegin() > head.nodeCount;
    for (int number = 1; number <= (hasGaps ? head.zoneCount : head.nodeCount); ++number)
        numbers.insert(number);
    if (std::ssize(numbers) > head.nodeCount) {
        notes.doubt(Text::tr("The file declares %1 nodes and has %2, so a link may have a mistyped end.",
                             head.nodeCount, numbers.size()));
    }
    return numbers;
}

/// A node file: a number, x and y on each line, with any white space, and headings or not.
std::optional<RawTable> readTntpNodes(InputFile& file) {
    if (!file.name.endsWith(".tntp") && !file.holds(R"(^\h*+\d++\h[-+.\de\h]++;\h*+$)") &&
        !file.holds(R"(\A\s*+(?:\d++(?:\h++[-+.\de]++){2}\s*+)++\z)"))
        return {};
    if (file.holds(R"(^\h*+\d++\h*+[,;]\h*+[-\d])")) return {};
    RawTable nodes;
    nodes.origin = file.name;
    QStringList headings{"node", "x", "y"};
    forEachLine(file.text(), [&](const TextLine& line) {
        const QStringList words = wordsOf(QString(line.text).remove(u';').remove(u'~'));
        if (words.isEmpty() || line.text.startsWith(u'<')) return;
        if (line.text.startsWith(u'~') || (nodes.rows().empty() && !isPlainNumber(words[0]))) {
            const bool namesColumns = words.size() >= 3 && keyOf(words[0]).startsWith("node") &&
                                      keyOf(words[1]) != "id" && keyOf(words[1]) != "number";
            if (nodes.rows().empty() && namesColumns) headings = QStringList("node") + words.mid(1);
            return;
        }
        std::vector<RawEntry> cells{{"node", numberedNode(words[0], highestTntpNode, line)}};
        for (qsizetype i = 1; i < words.size(); ++i)
            cells.push_back(
                {headings.value(i, u'#' + QString::number(i + 1)), words[i], isPlainNumber(words[i])});
        nodes.add(line.number, cells);
    });
    return nodes;
}

void readTntp(InputFile& file, RawNetwork& raw) {
    surveyLines(file.text(), u' ', u"~<");
    RawTable& arcs = raw[Part::Arcs];
    TntpHead head;
    forEachLine(file.text(), [&](const TextLine& line) {
        if (line.text.startsWith(u'<')) return head.readMetadata(line);
        // The last comment before the links heads their columns.
        if (line.text.startsWith(u'~') && arcs.rows().empty()) {
            const QString names = line.text.mid(1).remove(u';').trimmed();
            head.headings = names.contains(u'\t') ? names.split(u'\t', Qt::SkipEmptyParts) : wordsOf(names);
        }
        for (const QString& link : line.text.section(u'~', 0, 0).split(u';')) {
            if (!link.trimmed().isEmpty()) addTntpLink(line, wordsOf(link), head, arcs);
        }
    });
    if (head.linkCountLine > 0) requireDeclaredArcs(arcs, head.linkCount, head.linkCountLine);
    raw.directed = true;
    if (const QString trips = QString(file.name).replace("_net.", "_trips.");
        trips != file.name && !file.options.sideTables.contains(Part::Traffic) && file.sibling(trips))
        raw.notes.add(
            Text::tr("The trips in %1 were not read (--traffic FILE reads them).", trips.toStdString()),
            NoteKind::Unread);
    raw.axes = Axes::YUpwards;
    for (const int number : tntpNodes(head, arcs, raw.notes)) {
        const bool isZone = number < head.firstThroughNode;
        raw[Part::Nodes].add(0,
                             {{Field::Node, QString::number(number)}, {Field::Transit, isZone ? "no" : ""}});
    }
    if (head.firstThroughNode > 1) {
        raw.notes.add(Text::tr("Nodes below %1 are zones: they may send or receive, and pass nothing on.",
                               head.firstThroughNode));
    }
}

}  // namespace

FormatSpec tntpFormat() {
    constexpr auto mark = R"(^\h*+<(?:number.of.(?:nodes|links|zones)|end.of.metadata)>)";
    return {Text::verbatim("TNTP"), {"tntp"},     markedBy(mark), readTntp, nullptr, {},
            /*isOwn=*/false,        readTntpNodes};
}

}  // namespace flowrel
