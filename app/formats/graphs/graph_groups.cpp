#include "app/formats/graphs/graph_groups.h"

#include <QSet>

namespace flowrel {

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
            raw.notes.list(Text::tr("These groups have arcs of their own, and became nodes that are not "
                                    "joined to their members: %1."),
                           name);
            nodes.add(std::move(row));
        } else {
            raw.notes.list(Text::tr("These groups were left out, and their members kept: %1."), name);
        }
    }
}

}  // namespace flowrel
