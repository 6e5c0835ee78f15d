#include <QSet>
#include <unordered_map>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/meaning/import_parts.h"
#include "app/formats/meaning/own_columns.h"
#include "app/formats/meaning/row_states.h"
#include "engine/model/distribution.h"
#include "engine/model/scale.h"

namespace flowrel {
namespace {

QString nodeNameIn(const CellReader& cells, const RawRow& row, Part part) {
    if (!cells.columns().has(Field::Node)) {
        throw errorIn(
            cells.table().origin,
            Text::tr("No column of node names was recognised. Head it “node”, or choose it (--column "
                     "%1.node=NAME).",
                     toStd(factsOf(part).name)));
    }
    QString name = cells.text(row, Field::Node);
    if (name.isEmpty()) throw cells.table().error(row, Text::tr("The node's name is missing."));
    return name;
}

Distribution ratedSupply(Capacity rating, ImportContext& context) {
    if (const auto availability = context.options.supplyAvailability; availability && rating.value > 0) {
        context.notes.add(
            Text::tr("Sources with only a rating were given an availability of %1.", *availability));
        return upOrDown(rating, *availability);
    }
    if (rating.isUnlimited()) return {};
    // A source of nothing, such as a synchronous condenser, has no failure to assume away.
    if (rating.value == 0) return {{rating, 1}};
    context.notes.add(
        Text::tr("Sources with only a rating were taken never to fail (--supply-availability "
                 "changes this)."));
    return {{rating, 1}};
}

void addDemand(const ImportStep& step, const RawRow& row, const NodeId& node,
               std::optional<Capacity> demand) {
    if (step.nodes.outOfService.contains(node)) {
        step.context.notes.doubt(
            Text::tr("These nodes are out of service, so their demands were left out: %1."), toQt(node));
    } else if (demand && demand->value < 0) {
        step.context.notes.list(
            Text::tr("These nodes have a negative demand, which was read as a fixed supply: %1."),
            toQt(node));
        step.network.sources.push_back({{}, node, {{{-demand->value}, 1}}});
    } else {
        step.network.sinks.push_back({node,
                                      demand,
                                      step.cells.rank(row, Field::Priority),
                                      {toStd(step.cells.text(row, Field::Profile))},
                                      step.cells.measure(row, Field::Customers)});
    }
}

void addRoles(const ImportStep& step, const RawRow& row, const NodeId& node) {
    const QString role = keyOf(step.cells.text(row, Field::Role));
    const auto supply = step.cells.amount(row, Field::Supply);
    if (role.contains("source") || (supply && supply->value > 0))
        step.network.sources.push_back(
            {{}, node, supply ? ratedSupply(*supply, step.context) : Distribution()});
    const auto demand = step.cells.amount(row, Field::Demand);
    if (role.contains("sink") || (demand && demand->value != 0)) addDemand(step, row, node, demand);
}

}  // namespace

void mergeSinks(Network& network, Notes& notes) {
    std::vector<Sink> merged;
    std::unordered_map<NodeId, std::size_t> places;
    for (const Sink& sink : network.sinks) {
        const auto [place, isNew] = places.try_emplace(sink.node, merged.size());
        if (isNew) {
            merged.push_back(sink);
            continue;
        }
        // The node is served at the earliest of its ranks.
        std::optional<int>& priority = merged[place->second].priority;
        if (!priority || sink.priority.value_or(*priority) < *priority) priority = sink.priority;
        if (sink.customers)
            merged[place->second].customers = merged[place->second].customers.value_or(0) + *sink.customers;
        if (sink.profile != merged[place->second].profile)
            notes.doubt(
                Text::tr(
                    "These nodes have demands with different profiles, and the first was kept for all: %1."),
                toQt(sink.node));
        if (sink.demand) {
            auto& demand = merged[place->second].demand;
            demand = Capacity{withoutBinaryNoise(demand.value_or(Capacity{0}).value + sink.demand->value)};
            notes.list(Text::tr("These nodes have several demands, which were added up: %1."),
                       toQt(sink.node));
        }
    }
    network.sinks = std::move(merged);
}

void importNodes(const ImportStep& step) {
    const auto& [raw, table, cells, context, nodes, network, idPrefix] = step;
    const bool isOnMap = cells.columns().has(Field::Latitude) && cells.columns().has(Field::Longitude);
    for (const RawRow& row : table.rows()) {
        const QString id = nodeNameIn(cells, row, Part::Nodes);
        const QString label = cells.text(row, Field::Label);
        Node node{{toStd(id)}, label == id ? std::string() : toStd(label)};
        const auto x = cells.coordinate(row, isOnMap ? Field::Longitude : Field::X);
        const auto y = cells.coordinate(row, isOnMap ? Field::Latitude : Field::Y);
        if (x && y) node.position = Point{*x, *y};
        node.region = toStd(cells.text(row, Field::Region));
        if (raw.map && raw.map->flaws.contains(id)) node.flaw = raw.map->flaws.at(id);
        node.transit = cells.flag(row, Field::Transit).value_or(true);
        if (const auto voltage = cells.measure(row, Field::Voltage); voltage > 0)
            nodes.kilovolts[node.id] = *voltage;
        if (!cells.flag(row, Field::InService).value_or(true)) nodes.outOfService.insert(node.id);
        const RowStates read = readRowStates(cells, row, {ComponentKind::Node, node.id.value},
                                             cells.amount(row, Field::Capacity), Capacity::unlimited());
        node.states = read.states;
        node.repairHours = read.repairHours;
        if (read.states.empty() && read.rating) {
            context.notes.add(Text::tr("Nodes with only a capacity were taken never to fail."));
            node.states = {{*read.rating, 1}};
        }
        readOwnColumns(cells, row, node);
        if (nodes.add(std::move(node), table, row)) {
            addRoles(step, row, {toStd(id)});
        } else {
            context.notes.doubt(
                Text::tr("These nodes are listed again, and only their first entry was read: %1."), id);
        }
    }
    nodes.close();
    fitPositions(network, isOnMap ? Axes::Geographic : raw.axes, raw, context.notes);
}

void importSupplies(const ImportStep& step) {
    const auto& [raw, table, cells, context, nodes, network, idPrefix] = step;
    QSet<QString> ids;
    for (const RawRow& row : table.rows()) {
        const NodeId node = nodes.existing(nodeNameIn(cells, row, Part::Supplies), table, row);
        QString id = cells.text(row, Field::Id);
        if (!id.isEmpty()) id.prepend(idPrefix);
        if (!id.isEmpty() && ids.contains(id)) {
            context.notes.list(
                Text::tr("These source ids repeat, and the later sources are named after their "
                         "nodes: %1."),
                id);
            id.clear();
        }
        ids.insert(id);
        const ComponentRef ref{ComponentKind::Source, id.isEmpty() ? node.value : toStd(id)};
        RowStates read =
            readRowStates(cells, row, ref, cells.amount(row, Field::Capacity), Capacity::unlimited())
                .times(cells.scale(row));
        if (!read.rating && cells.states(row).empty()) {
            context.notes.list(
                Text::tr("These sources have no capacity, and were taken to be unlimited: %1."), toQt(ref.id),
                cells.columns().has(Field::Capacity) ? NoteKind::Doubt : NoteKind::Assumed);
        }
        if (read.states.empty() && read.rating) {
            const auto isGiven = [&](Field field) { return step.cells.columns().has(field); };
            if (read.rating->value > 0 && !context.options.supplyAvailability &&
                std::ranges::any_of(
                    std::array{Field::Availability, Field::Unavailability, Field::Mtbf, Field::OutageRate},
                    isGiven)) {
                context.notes.doubt(
                    Text::tr("These sources lack the failure data that their table has columns for: %1."),
                    toQt(ref.id));
            }
            read.states = ratedSupply(*read.rating, context);
        }
        const int count = cells.circuits(row);
        if (count > 1)
            context.notes.list(
                Text::tr("These stand for several side by side, each of which fails on its own: %1."),
                toQt(ref.id));
        for (int unit = 1; unit <= count; ++unit) {
            const QString name = unit == 1 || id.isEmpty() ? id : id + u'/' + QString::number(unit);
            network.sources.push_back({{toStd(name)}, node, read.states, read.repairHours});
            if (!read.states.empty())
                network.sources.back().profile = {toStd(cells.text(row, Field::Profile))};
            readOwnColumns(cells, row, network.sources.back());
        }
        requireTableSize(std::ssize(network.sources), 0, table.origin);
    }
}

void importDemands(const ImportStep& step) {
    const auto& [raw, table, cells, context, nodes, network, idPrefix] = step;
    for (const RawRow& row : table.rows()) {
        const NodeId node = nodes.existing(nodeNameIn(cells, row, Part::Demands), table, row);
        if (!cells.flag(row, Field::InService).value_or(true)) {
            context.notes.list(Text::tr("Demands that are out of service were left out at these nodes: %1."),
                               toQt(node));
            continue;
        }
        const auto demand = cells.amount(row, Field::Demand);
        addDemand(step, row, node, demand ? std::optional(scaled(*demand, cells.scale(row))) : std::nullopt);
    }
}

}  // namespace flowrel
