#include "app/formats/graphs/numbered_nodes.h"

#include "app/formats/io/file_io.h"

namespace flowrel {

int declaredCount(const QString& text, int limit, const QString& file, qint64 line) {
    bool ok = false;
    const qint64 count = text.toLongLong(&ok);
    if (!ok || count < 0) throw errorAt(file, line, Text::tr("“%1” is not a whole number.", excerpt(text)));
    if (count > limit)
        throw errorAt(file, line, Text::tr("%1 is past the limit of %2.", excerpt(text), limit));
    return static_cast<int>(count);
}

QString numberedNode(const QString& text, int nodeCount, const QString& file, qint64 line) {
    const int number = text.toInt();
    if (number < 1 || number > nodeCount) {
        throw errorAt(file, line,
                      Text::tr("“%1” is not the number of a node, from 1 to %2.", excerpt(text), nodeCount));
    }
    return QString::number(number);
}

void requireDeclaredArcs(const RawTable& arcs, int declared, qint64 line) {
    if (std::ssize(arcs.rows()) == declared) return;
    throw errorAt(arcs.origin, line,
                  Text::tr("The file declares %1 arcs here, and holds %2. If it is whole, correct this line.",
                           declared, arcs.rows().size()));
}

}  // namespace flowrel
