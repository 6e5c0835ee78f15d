#include "app/formats/graphs/numbered_nodes.h"
#include "app/formats/io/file_limits.h"
#include "app/formats/raw/readers.h"
#include "app/formats/text/scanner.h"

namespace flowrel {

void readDimacs(const TextFile& file, RawNetwork& raw) {
    RawTable& arcs = raw[Part::Arcs];
    qint64 problemLine = 0;
    int nodeCount = 0;
    int arcCount = 0;
    QHash<QString, QString> roles;
    forEachLine(file, [&](qint64 line, const QString& text) {
        const QStringList words = wordsOf(text.toLower());
        const auto node = [&](int word) { return numberedNode(words[word], nodeCount, file.name, line); };
        if (words[0].startsWith(u'c')) return;
        if (words[0] == "p" && problemLine == 0 && words.size() == 4) {
            if (words[1] != "max") {
                throw errorAt(
                    file.name, line,
                    Text::tr("Of the DIMACS problems, only “max” is read, not “%1”.", excerpt(words[1])));
            }
            problemLine = line;
            nodeCount = declaredCount(words[2], limits::nodes, file.name, line);
            arcCount = declaredCount(words[3], limits::rows, file.name, line);
        } else if (words[0] == "n" && words.size() == 3 && (words[2] == "s" || words[2] == "t")) {
            roles[node(1)] += words[2] == "s" ? "source " : "sink ";
        } else if (words[0] == "a" && words.size() == 4) {
            RawRow row{line};
            arcs.set(row, Field::From, node(1));
            arcs.set(row, Field::To, node(2));
            arcs.set(row, "capacity", words[3]);
            arcs.add(std::move(row));
        } else {
            throw errorAt(file.name, line,
                          Text::tr("“%1” is not “n NODE s”, “n NODE t”, “a FROM TO CAPACITY” or a comment.",
                                   excerpt(text)));
        }
    });
    requireDeclaredArcs(arcs, arcCount, problemLine);
    raw.directed = true;
    RawTable& nodes = raw[Part::Nodes];
    for (int number = 1; number <= nodeCount; ++number) {
        RawRow row{problemLine};
        nodes.set(row, Field::Node, QString::number(number));
        nodes.set(row, Field::Role, roles.value(QString::number(number)));
        nodes.add(std::move(row));
    }
}

}  // namespace flowrel
