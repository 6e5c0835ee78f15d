#include "app/formats/meaning/node_index.h"

#include <QRegularExpression>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/io/file_limits.h"

namespace flowrel {
namespace {

/// macOS writes an accent apart from its letter; it is the same name.
QString composed(const QString& name) {
    return name.normalized(QString::NormalizationForm_C);
}

/// Without what a keyboard or a program adds to a name: full width, the ".0" of a float, a workbook's
/// padding.
QString asTyped(const QString& name, bool isWorksheet) {
    static const QRegularExpression decimals(R"(^(-?\d+)\.0+$)");
    static const QRegularExpression padding(R"(^0+(?=\d+$))");
    const auto isOfOtherWidth = [](QChar letter) {
        return letter.decompositionTag() == QChar::Wide || letter.decompositionTag() == QChar::Narrow;
    };
    QString typed = name;
    for (const QChar letter : name) {
        if (letter.unicode() >= 0x3000 && isOfOtherWidth(letter))
            typed.replace(letter, letter.decomposition());
    }
    if (typed.contains(u".0")) typed.replace(decimals, "\\1");
    if (isWorksheet && typed.startsWith(u'0')) typed.remove(padding);
    return composed(typed);
}

/// The same for names that a reader would take for one.
QString likeness(const QString& name) {
    QString key = asTyped(name, true).remove(u'\u200b').simplified().toCaseFolded();
    while (key.size() > 1 && (key.endsWith(u'.') || key.endsWith(u'。'))) key.chop(1);
    return key;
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
    static const QRegularExpression rounded(R"(^\d[.,]\d+[eE]\+\d\d$)");
    if (id.contains(u'+') && rounded.match(id).hasMatch()) {
        notes_.doubt(Text::tr("A spreadsheet rounds long numbers, so different ids may have become one. "
                              "Store these as text: %1."),
                     id);
    }
    const QString key = likeness(id);
    if (const auto other = lookalikes_.constFind(key); other == lookalikes_.cend()) {
        lookalikes_[key] = index;
    } else {
        notes_.doubt(Text::tr("These names differ only in letter case, spacing, width, zeros or a last "
                              "point, and were kept as different nodes: %1."),
                     toQt(network_.nodes[*other].id) + " / " + id);
    }
    if (byLabel_ && !node.label.empty()) {
        const QString label = composed(toQt(node.label));
        const bool isShared = labels_.contains(label);
        labels_[label] = isShared ? -1 : index;
    }
    network_.nodes.push_back(std::move(node));
    return true;
}

qsizetype NodeIndex::find(const QString& name, const RawTable& table) {
    const QString key = composed(name);
    if (const qsizetype index = ids_.value(key, labels_.value(key, -1)); index >= 0) return index;
    const qsizetype index = lookalikes_.value(likeness(key), -1);
    if (index < 0) return index;
    Node& node = network_.nodes[index];
    if (asTyped(toQt(node.id), table.isWorksheet) != asTyped(key, table.isWorksheet)) return -1;
    notes_.doubt(Text::tr("These names differ only in width or in zeros, and were taken for one node: %1."),
                 toQt(node.id) + " / " + name);
    // Either spelling can then name it on the command line.
    if (node.label.empty()) node.label = toStd(name);
    return ids_[key] = index;
}

NodeId NodeIndex::named(const QString& name, const RawTable& table, const RawRow& row) {
    if (const qsizetype index = find(name, table); index >= 0) return network_.nodes[index].id;
    if (wasListed_) notes_.doubt(Text::tr("These nodes are used but not listed, and were added: %1."), name);
    add({{toStd(name)}}, table, row);
    return network_.nodes.back().id;
}

NodeId NodeIndex::existing(const QString& name, const RawTable& table, const RawRow& row) {
    const qsizetype index = find(name, table);
    if (index < 0) throw table.error(row, Text::tr("The network has no node “%1”.", excerpt(name)));
    return network_.nodes[index].id;
}

}  // namespace flowrel
