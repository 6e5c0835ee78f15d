#include <map>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/meaning/import_parts.h"

namespace flowrel {

void importTraffic(const RawTable& table, const ImportOptions& options, ImportContext& context,
                   Network& network) {
    CellReader cells(table, Part::Traffic, options, context);
    for (const Field field : {Field::From, Field::To, Field::Demand}) {
        if (cells.columns().has(field)) continue;
        throw errorIn(table.origin,
                      Text::tr("Traffic must be a square matrix, or a list with the headings from, to and "
                               "demand. Choose the column for “%1” (--column traffic.%2=NAME).",
                               factsOf(field).title, toStd(factsOf(field).name)));
    }
    Network known;
    NodeIndex nodes(known, true, context.notes);
    for (const Node& node : network.nodes) nodes.add({node.id, node.label}, table, {});
    if (!network.traffic.empty())
        context.notes.add(Text::tr("%1 was read in place of the network's own table.", toStd(table.origin)));
    network.traffic.clear();
    std::map<std::string, int> taken;
    int zeros = 0;
    for (const RawRow& row : table.rows()) {
        if (isRemark(cells, row)) {
            context.notes.list(Text::tr("These rows describe no traffic, and were skipped: %1."),
                               row.cells[0].text, NoteKind::Unread);
            continue;
        }
        const NodeId from = nodes.existing(cells.text(row, Field::From), table, row);
        const NodeId to = nodes.existing(cells.text(row, Field::To), table, row);
        const std::optional<Capacity> demand = cells.amount(row, Field::Demand);
        if (!demand || demand->value < 0 || demand->isUnlimited())
            throw table.error(row, Text::tr("Traffic needs a finite demand of 0 or more."));
        zeros += demand->value == 0 ? 1 : 0;
        if (demand->value == 0) continue;
        if (from == to) {
            context.notes.list(
                Text::tr("Traffic from these nodes to themselves needs no arc, and was left out: %1."),
                toQt(from), NoteKind::Unread);
            continue;
        }
        std::string id = toStd(cells.text(row, Field::Id));
        if (id.empty()) id = from.value + '-' + to.value;
        if (taken.contains(id))
            context.notes.list(Text::tr("These entries of the traffic repeat, and all were kept: %1."),
                               toQt(id));
        for (const std::string first = id; !taken.try_emplace(id, 1).second;)
            id = first + '#' + std::to_string(++taken[first]);
        network.traffic.push_back({{id},
                                   from,
                                   to,
                                   *demand,
                                   cells.limit(row, Field::MaxLength),
                                   {toStd(cells.text(row, Field::Profile))}});
    }
    if (zeros > 0)
        context.notes.add(Text::tr("Entries of the traffic that are 0 (%1 of them) were left out.", zeros),
                          NoteKind::Used);
    context.notes.add(
        Text::tr("The traffic between pairs of nodes (%1 entries) is what is asked of the network. Routers' "
                 "shortest paths could be used for it (--routing shortest).",
                 network.traffic.size()));
}

}  // namespace flowrel
