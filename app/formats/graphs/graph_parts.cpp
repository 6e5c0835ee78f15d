#include "app/formats/graphs/graph_parts.h"

#include <QSet>

namespace flowrel {

int declaredCount(const QString& text, int limit, const TextLine& line) {
    bool ok = false;
    const qint64 count = text.toLongLong(&ok);
    if (!ok || count < 0) throw line.error(Text::tr("“%1” is not a whole number.", excerpt(text)));
    if (count > limit) throw line.error(Text::tr("%1 is past the limit of %2.", excerpt(text), limit));
    return static_cast<int>(count);
}

QString numberedNode(const QString& text, int nodeCount, const TextLine& line) {
    const int number = text.toInt();
    if (number < 1 || number > nodeCount)
        throw line.error(
            Text::tr("“%1” is not the number of a node, from 1 to %2.", excerpt(text), nodeCount));
    return QString::number(number);
}

void requireDeclaredArcs(const RawTable& arcs, int declared, qint64 line) {
    if (std::ssize(arcs.rows()) == declared) return;
    throw errorAt(arcs.origin, line,
                  Text::tr("The file declares %1 arcs here, and holds %2. If it is whole, correct this line.",
                           declared, arcs.rows().size()));
}

void setDrawnEnds(RawRow& row, const QString& source, const QString& target, bool atSource, bool atTarget,
                  RawNetwork& raw) {
    const bool isReversed = atSource && !atTarget;
    RawTable& arcs = raw[Part::Arcs];
    arcs.set(row, {Field::From, isReversed ? target : source});
    arcs.set(row, {Field::To, isReversed ? source : target});
    arcs.set(row, {Field::Direction, atSource == atTarget ? "undirected" : "directed"});
    if (atSource || !atTarget)
        raw.notes.add(
            Text::tr("Arcs run as their arrowheads point, and both ways where they have none or two."));
}

void addGraphNode(RawRow row, bool isGroup, RawTable& nodes, std::vector<RawRow>& groups) {
    if (nodes.text(row, Field::Node).isEmpty()) throw nodes.error(row, Text::tr("The node has no id."));
    isGroup ? groups.push_back(std::move(row)) : nodes.add(std::move(row));
}

void addGroupsThatHaveArcs(std::vector<RawRow> groups, RawNetwork& raw) {
    if (groups.empty()) return;
    const RawTable& arcs = raw[Part::Arcs];
    QSet<QString> ends;
    for (const RawRow& row : arcs.rows()) ends << arcs.text(row, Field::From) << arcs.text(row, Field::To);
    RawTable& nodes = raw[Part::Nodes];
    for (RawRow& row : groups) {
        const QString id = nodes.text(row, Field::Node);
        const QString label = nodes.text(row, nodes.column("label"));
        const QString name = label.isEmpty() ? id : label;
        if (ends.contains(id)) {
            raw.notes.doubt(Text::tr("These groups have arcs of their own, and became nodes that are not "
                                     "joined to their members: %1."),
                            name);
            nodes.add(std::move(row));
        } else {
            raw.notes.list(Text::tr("These groups were left out, and their members kept: %1."), name);
        }
    }
}

}  // namespace flowrel
