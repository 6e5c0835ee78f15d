#include "app/formats/meaning/node_index.h"

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/io/file_limits.h"

namespace flowrel {
namespace {

/// macOS writes an accent apart from its letter; it is the same name.
QString composed(const QString& name) {
    return name.normalized(QString::NormalizationForm_C);
}

}  // namespace

bool NodeIndex::add(Node node, const RawTable& table, const RawRow& row) {
    const QString id = composed(toQt(node.id));
    if (ids_.contains(id)) return false;
    const qsizetype index = std::ssize(network_.nodes);
    if (index >= limits::nodes) {
        throw table.error(row, Text::tr("There are more nodes than the limit of %1.", limits::nodes));
    }
    ids_[id] = index;
    if (byLabel_ && !node.label.empty()) {
        const QString label = composed(toQt(node.label));
        const bool isShared = labels_.contains(label);
        labels_[label] = isShared ? -1 : index;
    }
    network_.nodes.push_back(std::move(node));
    return true;
}

qsizetype NodeIndex::find(const QString& name) const {
    const QString key = composed(name);
    return ids_.value(key, labels_.value(key, -1));
}

NodeId NodeIndex::named(const QString& name, const CellReader& cells, const RawRow& row) {
    if (const qsizetype index = find(name); index >= 0) return network_.nodes[index].id;
    if (wasListed_) {
        cells.notes().list(Text::tr("These nodes are used but not listed, and were added: %1."), name);
    }
    QString& first = spellings_[name.simplified().toCaseFolded()];
    if (first.isEmpty()) {
        first = name;
    } else {
        cells.notes().list(Text::tr("These names differ only in letter case or spacing, and were kept as "
                                    "different nodes: %1."),
                           first + " / " + name);
    }
    add({{toStd(name)}}, cells.table(), row);
    return network_.nodes.back().id;
}

NodeId NodeIndex::existing(const QString& name, const RawTable& table, const RawRow& row) const {
    const qsizetype index = find(name);
    if (index < 0) throw table.error(row, Text::tr("The network has no node “%1”.", excerpt(name)));
    return network_.nodes[index].id;
}

}  // namespace flowrel
