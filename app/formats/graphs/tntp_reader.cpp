#include "app/formats/graphs/graph_parts.h"
#include "app/formats/io/file_limits.h"
#include "app/formats/raw/fields.h"
#include "app/formats/text/survey.h"

namespace flowrel {
namespace {

/// What comes before the links.
struct TntpHead {
    QStringList headings;
    int nodeCount = 0;
    int firstThroughNode = 1;
    int linkCount = 0;
    qint64 linkCountLine = 0;

    void readMetadata(const TextLine& line) {
        const QString key = keyOf(line.text.section(u'>', 0, 0));
        const QString value = wordsOf(line.text.section(u'>', 1)).value(0);
        if (key == "numberofnodes") nodeCount = declaredCount(value, limits::nodes, line);
        if (key == "firstthrunode") firstThroughNode = declaredCount(value, limits::nodes, line);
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
    std::vector<RawEntry> cells{{Field::From, numberedNode(words[0], head.nodeCount, line)},
                                {Field::To, numberedNode(words[1], head.nodeCount, line)},
                                {"capacity", words[2]}};
    const bool isHeaded = head.headings.size() == words.size();
    for (qsizetype i = 3; i < words.size(); ++i)
        cells.push_back({isHeaded ? head.headings[i].trimmed() : u'#' + QString::number(i + 1), words[i]});
    arcs.add(line.number, cells);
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
    raw.axes = Axes::YUpwards;
    for (int number = 1; number <= head.nodeCount; ++number) {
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
    return {Text::verbatim("TNTP"), {"tntp"}, markedBy(mark), readTntp};
}

}  // namespace flowrel
