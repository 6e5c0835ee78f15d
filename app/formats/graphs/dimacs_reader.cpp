#include "app/formats/graphs/graph_parts.h"
#include "app/formats/io/file_limits.h"
#include "app/formats/text/survey.h"

namespace flowrel {
namespace {

Match sniffDimacs(InputFile& file) {
    const bool hasProblem = file.holds(R"(^\h*+p\h++[a-z]++\h++\d++\h++\d++\h*+$)");
    return hasProblem && file.holds(R"(\A\s*+[cp](?:\s|-))") ? Match::Likely : Match::No;
}

void readDimacs(InputFile& file, RawNetwork& raw) {
    surveyLines(file.text(), u' ', u"cn");
    RawTable& arcs = raw[Part::Arcs];
    qint64 problemLine = 0;
    int nodeCount = 0;
    int arcCount = 0;
    QHash<QString, QString> roles;
    forEachLine(file.text(), [&](const TextLine& line) {
        const QStringList words = wordsOf(line.text.toLower());
        const auto node = [&](int word) { return numberedNode(words[word], nodeCount, line); };
        if (words[0].startsWith(u'c')) return;
        if (words[0] == "p" && problemLine == 0 && words.size() == 4) {
            if (words[1] != "max")
                throw line.error(
                    Text::tr("Of the DIMACS problems, only “max” is read, not “%1”.", excerpt(words[1])));
            problemLine = line.number;
            nodeCount = declaredCount(words[2], limits::nodes, line);
            arcCount = declaredCount(words[3], limits::rows, line);
        } else if (words[0] == "n" && words.size() == 3 && (words[2] == "s" || words[2] == "t")) {
            roles[node(1)] += words[2] == "s" ? "source " : "sink ";
        } else if (words[0] == "a" && words.size() == 4) {
            arcs.add(line.number, {{Field::From, node(1)}, {Field::To, node(2)}, {"capacity", words[3]}});
        } else {
            throw line.error(
                Text::tr("“%1” is not “n NODE s”, “n NODE t”, “a FROM TO CAPACITY” or a comment.",
                         excerpt(line.text)));
        }
    });
    requireDeclaredArcs(arcs, arcCount, problemLine);
    raw.directed = true;
    for (int number = 1; number <= nodeCount; ++number) {
        const QString id = QString::number(number);
        raw[Part::Nodes].add(problemLine, {{Field::Node, id}, {Field::Role, roles.value(id)}});
    }
}

}  // namespace

FormatSpec dimacsFormat() {
    return {Text::verbatim("DIMACS"), {"max", "dat", "dimacs"}, sniffDimacs, readDimacs};
}

}  // namespace flowrel
