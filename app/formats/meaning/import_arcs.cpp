#include <QSet>
#include <algorithm>
#include <cmath>
#include <set>
#include <span>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/meaning/import_parts.h"
#include "app/formats/meaning/own_columns.h"
#include "app/formats/meaning/row_states.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

/// The rows of one arc: one, or one for each state.
using ArcRows = std::vector<const RawRow*>;

std::pair<QString, QString> endsOf(const CellReader& cells, const RawRow& row) {
    if (!cells.columns().has(Field::Ends)) return {cells.text(row, Field::From), cells.text(row, Field::To)};
    const QString both = cells.text(row, Field::Ends);
    if (both.isEmpty()) return {};
    const auto ends = splitEnds(both);
    if (!ends) {
        throw cells.table().error(row,
                                  Text::tr("“%1” does not name two nodes, as “A -> B” does.", excerpt(both)));
    }
    return *ends;
}

std::vector<ArcRows> groupRows(const CellReader& cells, bool isTable) {
    const bool rowPerState = isTable && cells.columns().has(Field::Probability);
    std::vector<ArcRows> groups;
    QHash<QStringList, std::size_t> known;
    QHash<QString, std::size_t> knownIds;
    std::size_t current = 0;
    for (const RawRow& row : cells.table().rows()) {
        if (isTable && isRemark(cells, row)) {
            cells.notes().list(Text::tr("These rows describe no arc, and were skipped: %1."),
                               row.cells[0].text, NoteKind::Unread);
            continue;
        }
        const auto [from, to] = endsOf(cells, row);
        const QString id = cells.text(row, Field::Id);
        // Printed tables name an arc only in its first row.
        const bool continues = from.isEmpty() && to.isEmpty() && !groups.empty();
        if (!rowPerState) {
            current = groups.size();
        } else if (!continues) {
            current = known.value({id, from, to}, groups.size());
            known[{id, from, to}] = knownIds[id] = current;
        } else if (!id.isEmpty()) {
            current = knownIds.value(id, groups.size());
        }
        if (current == groups.size()) groups.emplace_back();
        groups[current].push_back(&row);
    }
    return groups;
}

Distribution statesFromRows(CellReader& cells, const ArcRows& rows, const ComponentRef& arc) {
    if (std::ranges::any_of(rows, [&](const RawRow* row) { return isOutOfService(cells, *row, arc); }))
        return {{{0}, 1}};
    Distribution states;
    for (const RawRow* row : rows) {
        const auto capacity = cells.amount(*row, Field::Capacity);
        const auto probability = cells.probability(*row, Field::Probability);
        if (!capacity || !probability) {
            throw cells.table().error(*row, Text::tr("A state needs both a capacity and a probability."));
        }
        states.push_back({*capacity, *probability});
    }
    requireSoundStates(cells.table(), *rows.front(), arc, states);
    return states;
}

/// The file's own ids where they tell arcs apart, and new ones elsewhere.
QStringList uniqueArcIds(const CellReader& cells, const std::vector<ArcRows>& groups) {
    QStringList ids;
    for (const ArcRows& rows : groups) ids << cells.text(*rows.front(), Field::Id);
    QSet<QString> taken(ids.begin(), ids.end());
    taken.remove({});
    if (2 * taken.size() < ids.size() - ids.count(QString())) {
        cells.notes().add(
            Text::tr("The arcs' ids repeat, so the arcs were numbered afresh. None was merged."));
        ids.fill({});
        taken.clear();
    }
    QSet<QString> seen;
    QHash<QString, qsizetype> lastNumbers;
    for (qsizetype i = 0; i < ids.size(); ++i) {
        QString& id = ids[i];
        if (id.isEmpty() || seen.contains(id)) {
            if (!id.isEmpty()) {
                cells.notes().list(Text::tr("These arc ids repeat, and the later arcs were renamed: %1."),
                                   id);
            }
            const QString stem = id.isEmpty() ? u'a' + QString::number(i + 1) : id;
            qsizetype& number = lastNumbers[stem];
            for (id = stem; taken.contains(id);) id = stem + u'#' + QString::number(++number + 1);
            taken.insert(id);
        }
        seen.insert(id);
    }
    return ids;
}

Way wayOf(const ImportStep& step, const RawRow& row, bool hasReverse) {
    const auto& choice = step.context.options.directed;
    // With a capacity for each way, directed arcs are one for each way.
    if (choice && !(*choice && hasReverse)) {
        // The choice is about arcs being one-way, not about which end is which.
        try {
            return *choice ? (step.cells.way(row) == Way::Backward ? Way::Backward : Way::Forward)
                           : Way::Both;
        } catch (const Question&) {
            return *choice ? Way::Forward : Way::Both;
        }
    }
    if (const auto said = step.cells.way(row)) return *said;
    if (hasReverse) return Way::Both;
    const ToolExport* tool = step.cells.columns().tool;
    if (const auto usual = tool && tool->directed && step.raw.isTable ? tool->directed : step.raw.directed) {
        if (*usual && step.raw.isTable)
            step.cells.notes().add(
                Text::tr("Arcs that do not say otherwise are directed, as in %1.", toStd(tool->tool)));
        return *usual ? Way::Forward : Way::Both;
    }
    step.cells.notes().add(
        Text::tr("Arcs whose direction the file does not give were taken to be undirected "
                 "(--directed changes this)."));
    return Way::Both;
}

/// The row's capacity forwards, and backwards if it has one of its own.
std::pair<std::optional<Capacity>, std::optional<Capacity>> ratingsOf(const ImportStep& step,
                                                                      const RawRow& row, const NodeId& from) {
    CellReader& cells = step.cells;
    const auto& choices = step.context.options.columns;
    const bool isChosen = choices.contains(Part::Arcs) && choices.at(Part::Arcs).contains(Field::Capacity);
    const bool isCurrent =
        cells.unitOf(Field::Capacity) == "kA" && !isChosen && step.nodes.kilovolts.contains(from);
    auto forward =
        isCurrent ? cells.powerAt(row, step.nodes.kilovolts.at(from)) : cells.amount(row, Field::Capacity);
    const ToolExport* tool = cells.columns().tool;
    if (forward == Capacity{0} && step.raw.isTable && tool && tool->zeroIsUnlimited &&
        cells.columns().fields.at(Field::Capacity) == columnHeaded(step.table, tool->columns[0].heading)) {
        cells.notes().doubt(Text::tr("A rating of 0 was read as unlimited."));
        forward = Capacity::unlimited();
    }
    if (cells.unitOf(Field::ReverseCapacity) != "-pu")
        return {forward, cells.amount(row, Field::ReverseCapacity)};
    const auto share = cells.measure(row, Field::ReverseCapacity);
    return {forward,
            forward && share.value_or(0) < 0 ? std::optional(scaled(*forward, -*share)) : std::nullopt};
}

/// Tools give a line's in ohms and a transformer's on its own rating. Both become per unit on 1 MVA, since
/// only so can they be compared.
std::optional<double> reactanceOf(const ImportStep& step, const RawRow& row, const Arc& arc) {
    CellReader& cells = step.cells;
    auto reactance = cells.measure(row, Field::Reactance);
    const QString unit = cells.unitOf(Field::Reactance).toLower();
    const auto tap =
        cells.columns().tap ? parseWrittenNumber(step.table.text(row, *cells.columns().tap)) : std::nullopt;
    if (reactance && tap && std::isnormal(tap->value)) *reactance *= tap->value;
    if (!reactance || unit.isEmpty()) return reactance;
    if (unit.endsWith("/km")) *reactance *= arc.length.value_or(1);
    if (unit.startsWith("own")) {
        const auto rating = cells.measure(row, Field::Capacity);
        if (!rating || *rating == 0) return {};
        *reactance /= *rating * (unit.endsWith(u'%') ? 100 : 1);
    } else if (unit.startsWith("ohm") && step.nodes.kilovolts.contains(arc.from)) {
        *reactance /= std::pow(step.nodes.kilovolts.at(arc.from), 2);
    } else {
        if (unit.startsWith("ohm"))
            cells.notes().add(
                Text::tr("Reactances were kept in ohms, since no table of nodes gives the voltages."));
        return reactance;
    }
    cells.notes().add(Text::tr("Reactances were converted to per unit on 1 MVA."));
    return reactance;
}

RowStates arcStates(const ImportStep& step, const ArcRows& rows, bool rowPerState, const ArcId& id,
                    std::optional<Capacity> rating) {
    CellReader& cells = step.cells;
    const ComponentRef ref{ComponentKind::Arc, id.value};
    if (rowPerState) {
        const auto repair = cells.hours(*rows.front(), Field::RepairTime);
        return {{}, statesFromRows(cells, rows, ref), repair > 0 ? repair : std::nullopt};
    }
    const auto& usual = step.context.options.capacity;
    const auto unrated =
        !usual && (!cells.columns().has(Field::Capacity) || !step.context.options.states.empty())
            ? Capacity{1}
            : usual;
    RowStates read = readRowStates(cells, *rows.front(), ref, rating, unrated);
    if (!read.rating && !read.states.empty() && unrated && cells.states(*rows.front()).empty()) {
        cells.notes().add(
            Text::tr("Arcs with an availability but no capacity were given a capacity of %1.", *unrated));
    }
    return read;
}

/// One arc, or one for each way where the two differ. In a flow to the sinks only one way is ever of use, so
/// it does not matter that the two then fail apart.
std::vector<Arc> arcsOf(const ImportStep& step, const ArcRows& rows, bool rowPerState, const Arc& ends) {
    CellReader& cells = step.cells;
    const RawRow& row = *rows.front();
    const double scale = cells.scale(row);
    auto [forward, backward] = ratingsOf(step, row, ends.from);
    // The default is scaled like any other capacity.
    if (!forward && scale != 1) forward = step.context.options.capacity;
    const bool isShare = cells.unitOf(Field::ReverseCapacity) == "-pu";
    const auto made = [&](bool isBack, std::optional<Capacity> rating, double factor) {
        const RowStates read = arcStates(step, rows, rowPerState, ends.id, rating).times(factor);
        Arc arc = ends;
        if (isBack) reverse(arc);
        arc.states = read.states;
        arc.rating = read.rating;
        arc.repairHours = read.repairHours;
        readOwnColumns(cells, row, arc);
        return arc;
    };
    const Way way = wayOf(step, row, backward.has_value());
    if (way == Way::Backward)
        cells.notes().list(
            Text::tr("These arcs run against the order of their ends, and were turned round: %1."),
            toQt(ends.id));
    if (way == Way::Forward || !backward) {
        Arc arc = made(way == Way::Backward, forward, scale);
        arc.undirected = way == Way::Both;
        if (arc.undirected && step.raw.isTable && cells.columns().has(Field::ReverseCapacity) && !isShare) {
            cells.notes().doubt(
                Text::tr("These have no capacity backwards, and were taken to carry the same both ways: %1."),
                toQt(ends.id));
        }
        return {arc};
    }
    if (rowPerState || !cells.states(row).empty()) {
        throw step.table.error(
            row,
            Text::tr("A capacity backwards cannot go with several states. Give each way a row of its own."));
    }
    // A share backwards takes the place of the share forwards.
    Arc back = made(true, backward, isShare ? 1 : scale);
    if (way == Way::Backward) return {back};
    Arc along = made(false, forward, scale);
    const auto& isDirected = step.context.options.directed;
    along.undirected = along.rating == back.rating && isDirected != true;
    if (along.undirected || (back.rating == Capacity{0} && isDirected != false)) return {along};
    if (isDirected == false)
        throw step.table.error(
            row, Text::tr("The arc has another capacity backwards, so it cannot be made undirected."));
    cells.notes().list(Text::tr("These have another capacity backwards, and became an arc for each way: %1."),
                       toQt(ends.id));
    back.id.value += "/back";
    return {along, back};
}

/// A table that lists every link once for each way would, as undirected arcs, have twice its capacity.
void doubtMirroredArcs(std::span<const Arc> arcs, Notes& notes) {
    std::set<std::pair<std::string_view, std::string_view>> ends;
    for (const Arc& arc : arcs) {
        if (arc.undirected && arc.from != arc.to) ends.emplace(arc.from.value, arc.to.value);
    }
    const auto mirrored = std::ranges::count_if(ends, [&](const auto& pair) {
        return ends.contains({pair.second, pair.first});
    });
    if (2 * mirrored <= std::ssize(ends)) return;
    notes.doubt(
        Text::tr("Most links are listed once for each way, and each row became an undirected arc of its own "
                 "(--directed makes each one-way, and --undirected confirms it)."));
}

Course bendsOf(const ImportStep& step, const RawRow& row) {
    const auto& geography = step.network.geography;
    // A table of nodes may have brought coordinates of another kind.
    if (!step.raw.map || !geography || geography->isPlane != (step.raw.axes == Axes::Plane)) return {};
    return step.raw.map->bends.at(&row - step.table.rows().data());
}

/// All of the row's own columns but its names.
Properties propertiesOf(const CellReader& cells, const RawRow& row) {
    Properties properties;
    for (const RawCell& cell : row.cells) {
        const auto isIn = [&](const auto& use) { return use.second == cell.column; };
        const auto isName = [&](const auto& use) { return isIn(use) && use.first <= Field::Ends; };
        if (std::ranges::none_of(cells.table().structure(), isIn) &&
            std::ranges::none_of(cells.columns().fields, isName))
            properties[toStd(cells.table().columns()[cell.column])] = toStd(cell.text);
    }
    return properties;
}

void requireEnds(const CellReader& cells) {
    const ColumnMap& map = cells.columns();
    if (map.has(Field::Ends) || (map.has(Field::From) && map.has(Field::To))) return;
    throw errorIn(
        cells.table().origin,
        Text::tr("No columns for the arcs' two ends were recognised among: %1. Head them “from” and "
                 "“to”, or choose them (--column from=NAME --column to=NAME).",
                 toStd(cells.table().columns().mid(0, 20).join(", ").left(400))));
}

}  // namespace

bool isRemark(const CellReader& cells, const RawRow& row) {
    if (cells.columns().has(Field::Ends))
        return row.cells.size() == 1 && !splitEnds(row.cells[0].text) && cells.columns().fields.size() > 2;
    const auto isFilled = [&](Field field) {
        return cells.table().cell(row, cells.columns().fields.at(field));
    };
    if (row.cells.empty() || (isFilled(Field::From) && isFilled(Field::To))) return false;
    static const QStringList sums{"total", "totals", "grandtotal", "sum", "summe", "average", "mean", "合计"};
    const QString& first = row.cells[0].text;
    // A table that was copied from Markdown ends in its code fence.
    return sums.contains(keyOf(first)) || (row.cells.size() == 1 && (first.contains(u' ') || first == "```"));
}

void importArcs(const ImportStep& step) {
    const auto& [raw, table, cells, context, nodes, network, idPrefix] = step;
    if (raw.isTable) requireEnds(cells);
    const std::vector<ArcRows> groups = groupRows(cells, raw.isTable);
    const std::size_t firstArc = network.arcs.size();
    const QStringList ids = uniqueArcIds(cells, groups);

    const bool rowPerState = std::ranges::any_of(groups, [](const ArcRows& rows) { return rows.size() > 1; });
    if (cells.columns().has(Field::Probability)) {
        context.notes.add(rowPerState
                              ? Text::tr("Rows with the same id and ends were read as the states of one arc.")
                              : Text::tr("Each arc's probability was read as its availability."));
    }

    for (std::size_t i = 0; i < groups.size(); ++i) {
        const RawRow& row = *groups[i].front();
        const auto [from, to] = endsOf(cells, row);
        if (from.isEmpty() || to.isEmpty())
            throw table.error(row, Text::tr("The arc lacks one of its ends."));
        Arc ends{{toStd(idPrefix + ids[static_cast<qsizetype>(i)])},
                 nodes.named(from, table, row),
                 nodes.named(to, table, row)};
        ends.length = cells.measure(row, Field::Length);
        ends.cost = cells.measure(row, Field::Cost);
        ends.reactance = reactanceOf(step, row, ends);
        ends.bends = bendsOf(step, row);
        if (context.options.keepsProperties) ends.properties = propertiesOf(cells, row);
        if (ends.from == ends.to) {
            context.notes.list(
                Text::tr("These arcs join a node to itself; they are kept and have no effect: %1."),
                toQt(ends.id));
        }
        const int count = cells.circuits(row);
        if (count > 1)
            context.notes.list(
                Text::tr("These stand for several side by side, each of which fails on its own: %1."),
                toQt(ends.id));
        for (const Arc& arc : arcsOf(step, groups[i], rowPerState, ends)) {
            for (int circuit = 1; circuit <= count; ++circuit) {
                network.arcs.push_back(arc);
                if (circuit > 1) network.arcs.back().id.value += '/' + std::to_string(circuit);
            }
        }
        requireTableSize(std::ssize(network.arcs), 0, table.origin);
    }
    const bool isSaid = raw.directed || table.structure().contains(Field::Direction) ||
                        context.options.directed || context.isOwnExport;
    if (!isSaid) doubtMirroredArcs(std::span(network.arcs).subspan(firstArc), context.notes);
}

}  // namespace flowrel
