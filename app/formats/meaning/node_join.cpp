#include "app/formats/meaning/build_network.h"

#include <algorithm>
#include <set>

#include "app/formats/meaning/columns.h"

namespace flowrel {
namespace {

void copyCells(const RawTable& from, const RawRow& row, RawTable& to, RawRow& copy) {
    for (const RawCell& cell : row.cells) {
        const auto fixed =
            std::ranges::find(from.structure(), cell.column, &std::pair<const Field, int>::second);
        if (fixed != from.structure().end()) {
            to.set(copy, {fixed->first, cell.text, cell.plain});
        } else {
            to.set(copy, {from.columns()[cell.column], cell.text, cell.plain});
        }
    }
}

/// Null for a label that several share.
QHash<QString, const RawRow*> rowsByName(const RawTable& own, const ColumnMap& ownMap) {
    QHash<QString, const RawRow*> ownRows;
    for (const Field field : {Field::Label, Field::Node}) {
        if (!ownMap.has(field)) continue;
        QHash<QString, const RawRow*> named;
        for (const RawRow& row : own.rows()) {
            const QString name = own.text(row, ownMap.fields.at(field));
            const bool isShared = named.contains(name);
            named[name] = isShared && field == Field::Label ? nullptr : &row;
        }
        ownRows.insert(named);
    }
    return ownRows;
}

RawTable joinedNodes(const RawTable& own, const RawTable& side, const ImportOptions& options, Notes& notes) {
    // The other choices may name the network's own attributes.
    ImportOptions naming{.columns = options.columns};
    std::erase_if(naming.columns[Part::Nodes],
                  [](const auto& choice) { return choice.first != Field::Node; });
    const ColumnMap sideMap = mapColumns(side, Part::Nodes, naming);
    // Without a column of names, importNodes() says what is missing.
    if (!sideMap.has(Field::Node)) return side;
    const int nameColumn = sideMap.fields.at(Field::Node);
    const ColumnMap ownMap = mapColumns(own, Part::Nodes, {});
    const auto ownRows = rowsByName(own, ownMap);

    RawTable joined;
    joined.origin = side.origin;
    joined.isWorksheet = side.isWorksheet;
    joined.prefersPoint = side.prefersPoint;
    for (const QString& name : side.columns()) joined.addColumn(name);
    for (const auto& [column, cell] : own.defaults) {
        const int place = joined.column(own.columns()[column]);
        joined.defaults[place] = {place, cell.text, cell.plain};
    }
    const auto add = [&](RawRow row, const RawRow& ownRow) {
        std::erase_if(row.cells, [&](const RawCell& cell) { return cell.column == nameColumn; });
        if (ownMap.has(Field::Node))
            row.cells.push_back({nameColumn, own.text(ownRow, ownMap.fields.at(Field::Node))});
        copyCells(own, ownRow, joined, row);
        joined.add(std::move(row));
    };
    std::set<const RawRow*> used;
    for (RawRow row : side.rows()) {
        const QString name = side.text(row, nameColumn);
        if (const RawRow* ownRow = name.isEmpty() ? nullptr : ownRows.value(name)) {
            used.insert(ownRow);
            add(std::move(row), *ownRow);
            continue;
        }
        notes.doubt(
            Text::tr(
                "These rows of the node table match no one node of the network, and became new nodes: %1."),
            name);
        if (own.structure().contains(Field::Node)) joined.set(row, {Field::Node, name});
        joined.add(std::move(row));
    }
    for (const RawRow& ownRow : own.rows()) {
        if (!used.contains(&ownRow)) add({}, ownRow);
    }
    return joined;
}

}  // namespace

void addSideTable(RawTable side, Part part, const ImportOptions& options, RawNetwork& raw) {
    if (!raw[part].rows().empty() && part == Part::Nodes) {
        side = joinedNodes(raw[part], side, options, raw.notes);
    } else if (!raw[part].rows().empty()) {
        raw.notes.add(
            Text::tr("%1 was read in place of the network's own table.", side.origin.toStdString()));
    }
    raw[part] = std::move(side);
    std::erase_if(raw.further, [part](const FurtherTable& table) { return table.part == part; });
}

}  // namespace flowrel
