#include <QSet>
#include <algorithm>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/meaning/import_parts.h"
#include "app/formats/meaning/own_columns.h"
#include "app/formats/meaning/row_states.h"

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

/// A note under a table, or a line of totals: it has no ends, and nothing that an arc could use.
bool isRemark(const CellReader& cells, const RawRow& row) {
    if (cells.columns().has(Field::Ends))
        return row.cells.size() == 1 && !splitEnds(row.cells[0].text) && cells.columns().fields.size() > 2;
    const auto [from, to] = endsOf(cells, row);
    if (row.cells.empty() || (!from.isEmpty() && !to.isEmpty())) return false;
    static const QStringList sums{"total", "totals", "grandtotal", "sum", "summe", "average", "mean", "合计"};
    const QString& first = row.cells[0].text;
    // A table that was copied from Markdown ends in its code fence.
    return sums.contains(keyOf(first)) || (row.cells.size() == 1 && (first.contains(u' ') || first == "```"));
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
                               row.cells[0].text);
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

bool isDirectedArc(const ImportStep& step, const RawRow& row) {
    if (step.context.options.directed) return *step.context.options.directed;
    if (const auto said = step.cells.flag(row, Field::Direction)) return *said;
    if (step.raw.directed) return *step.raw.directed;
    step.cells.notes().add(
        Text::tr("Arcs whose direction the file does not give were taken to be undirected "
                 "(--directed changes this)."));
    return false;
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

void importArcs(const ImportStep& step) {
    const auto& [raw, table, cells, context, nodes, network] = step;
    if (raw.isTable) requireEnds(cells);
    const std::vector<ArcRows> groups = groupRows(cells, raw.isTable);
    const QStringList ids = uniqueArcIds(cells, groups);
    const bool rowPerState = std::ranges::any_of(groups, [](const ArcRows& rows) { return rows.size() > 1; });
    if (cells.columns().has(Field::Probability)) {
        context.notes.add(rowPerState
                              ? Text::tr("Rows with the same id and ends were read as the states of one arc.")
                              : Text::tr("Each arc's probability was read as its availability."));
    }
    const bool hasNoRatings = !context.options.capacity && !cells.columns().has(Field::Capacity);
    const auto unrated = hasNoRatings ? Capacity{1} : context.options.capacity;

    for (std::size_t i = 0; i < groups.size(); ++i) {
        const RawRow& row = *groups[i].front();
        const auto [from, to] = endsOf(cells, row);
        if (from.isEmpty() || to.isEmpty())
            throw table.error(row, Text::tr("The arc lacks one of its ends."));
        Arc arc{{toStd(ids[static_cast<qsizetype>(i)])},
                nodes.named(from, cells, row),
                nodes.named(to, cells, row),
                !isDirectedArc(step, row)};
        const ComponentRef ref{ComponentKind::Arc, arc.id.value};
        if (rowPerState) {
            arc.states = statesFromRows(cells, groups[i], ref);
        } else {
            RowStates read = readRowStates(cells, row, ref, unrated);
            if (!read.rating && !read.states.empty() && unrated && cells.states(row).empty()) {
                context.notes.add(Text::tr(
                    "Arcs with an availability but no capacity were given a capacity of %1.", *unrated));
            }
            arc.rating = read.rating;
            arc.states = std::move(read.states);
        }
        readOwnColumns(cells, row, arc);
        if (arc.from == arc.to) {
            context.notes.list(
                Text::tr("These arcs join a node to itself; they are kept and have no effect: %1."),
                toQt(arc.id));
        }
        network.arcs.push_back(std::move(arc));
    }
}

}  // namespace flowrel
