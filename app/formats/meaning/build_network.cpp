#include "app/formats/meaning/build_network.h"

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/meaning/failure_rules.h"
#include "app/formats/meaning/import_parts.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

void applyArcDefaults(Network& network, const ImportOptions& options, Notes& notes) {
    if (options.directed) {
        for (Arc& arc : network.arcs) arc.undirected = !*options.directed;
        notes.add(*options.directed ? Text::tr("All arcs were made directed, as asked.")
                                    : Text::tr("All arcs were made undirected, as asked."));
    }
    if (options.duplex) {
        for (Arc& arc : network.arcs) arc.duplex = std::exchange(arc.undirected, false) || arc.duplex;
        notes.add(Text::tr("Undirected arcs were given their whole capacity each way, as asked."));
    }
    if (!options.failureRules.empty()) {
        if (!options.states.empty())
            throw InputError(Text::tr("--states and --failures contradict each other."));
        applyFailureRules(network, options.failureRules, notes, options.capacity);
    }
    if (!options.states.empty()) {
        for (Arc& arc : network.arcs) std::tie(arc.states, arc.assumedBy) = std::pair(options.states, "");
        notes.add(Text::tr("Every arc was given the states %1.", toStd(plainStates(options.states))));
        return;
    }
    int rated = 0;
    int completed = 0;
    for (Arc& arc : network.arcs) {
        if (!arc.states.empty()) continue;
        if (!arc.rating && options.capacity) {
            arc.rating = options.capacity;
            ++rated;
        }
        if (arc.rating && options.availability) {
            arc.states = arc.rating->value == 0 ? Distribution{{{0}, 1}}
                                                : upOrDown(*arc.rating, *options.availability);
            ++completed;
        }
    }
    if (rated > 0) {
        notes.add(Text::tr("Arcs with no rating (%1 of them) were given a capacity of %2.", rated,
                           *options.capacity));
    }
    if (completed > 0) {
        notes.add(Text::tr("Arcs with only a rating (%1 of them) were given an availability of %2.",
                           completed, *options.availability));
    } else if (options.availability) {
        notes.add(Text::tr("The default availability was not used, since no arc has only a rating."));
    }
}

void applyRepairTime(Network& network, double hours, Notes& notes) {
    int given = 0;
    const auto give = [&](auto& items) {
        for (auto& item : items) {
            if (item.repairHours || !item.transitions.empty() ||
                lowestCapacity(item.states) == highestCapacity(item.states))
                continue;
            item.repairHours = hours;
            ++given;
        }
    };
    give(network.arcs);
    give(network.nodes);
    give(network.sources);
    if (network.system) give(network.system->components);
    notes.add(Text::tr("Components with no repair data (%1 of them) were given a repair time of %2 hours.",
                       given, hours));
}

}  // namespace

Imported buildNetwork(const RawNetwork& raw, const ImportOptions& asked) {
    ImportOptions options = asked;
    options.keepsProperties =
        !raw.document && (asked.keepsProperties || raw.map || !asked.failureRules.empty());
    Network network = raw.document.value_or(Network());
    ImportContext context{options, raw.notes, raw.unit.isEmpty() ? toQt(network.unit) : raw.unit};
    context.isOwnExport = raw.document.has_value();
    const bool declaresUnit = !context.unit.isEmpty();
    context.lengthUnit = raw.map && raw.map->hasLengthsInKm ? "km" : toQt(network.lengthUnit);
    if (!raw.profiles.empty())
        std::tie(network.profiles, network.stepHours) = std::tie(raw.profiles, raw.stepHours);
    NodeIndex nodes(network, raw.isTable, context.notes);
    // Choices of columns are about the first table of each part.
    ImportOptions withoutColumns = options;
    withoutColumns.columns.clear();
    const std::pair<Part, void (*)(const ImportStep&)> steps[] = {{Part::Nodes, importNodes},
                                                                  {Part::Arcs, importArcs},
                                                                  {Part::Supplies, importSupplies},
                                                                  {Part::Demands, importDemands}};
    for (const auto& [part, step] : steps) {
        const auto import = [&, part = part, step = step](const RawTable& table, const ImportOptions& choices,
                                                          const QString& idPrefix) {
            if (table.rows().empty()) return;
            CellReader cells(table, part, choices, context);
            step({raw, table, cells, context, nodes, network, idPrefix});
        };
        import(raw[part], options, {});
        for (const FurtherTable& further : raw.further) {
            if (further.part == part) import(further.table, withoutColumns, further.title + u' ');
        }
    }
    if (!raw[Part::Demands].rows().empty()) mergeSinks(network, context.notes);
    if (network.nodes.empty() && !raw.document)
        throw errorIn(raw[Part::Arcs].origin, Text::tr("The file holds no nodes or arcs."));
    if (const RawTable& traffic = raw[Part::Traffic]; !traffic.rows().empty()) {
        if (network.sinks.empty() || options.sideTables.contains(Part::Traffic)) {
            importTraffic(traffic, options, context, network);
        } else {
            context.notes.add(Text::tr("The traffic between pairs of nodes was not read, since the network "
                                       "has sinks (--traffic FILE reads it)."),
                              NoteKind::Unread);
        }
    }
    // On a map, a slip of the mouse would move a real place.
    if (raw.map && network.geography) network.positionsLocked = true;
    if (std::ranges::any_of(network.arcs, [](const Arc& arc) { return arc.length.has_value(); }))
        network.lengthUnit = toStd(context.lengthUnit);
    applyArcDefaults(network, options, context.notes);
    if (options.repairHours) applyRepairTime(network, *options.repairHours, context.notes);
    network.unit = toStd(context.unit);
    if (context.hasBareAmounts && !declaresUnit && !network.unit.empty())
        context.notes.add(Text::tr("Amounts with no unit were taken to be in “%1”.", network.unit),
                          context.hasUnitsInCells ? NoteKind::Doubt : NoteKind::Assumed);

    // The doubts of an earlier import stay beside the results.
    std::vector<Message> warnings;
    for (const QString& doubt : doubtsAmong(network.assumptions))
        warnings.push_back(Text::verbatim(toStd(doubt)));
    std::ranges::copy(context.notes.messages(), std::back_inserter(warnings));
    std::vector<Note> account = context.notes.account();
    // One of our own files or exports comes back with the account that it had.
    if (raw.document) std::erase_if(account, [](const Note& note) { return note.kind == NoteKind::Used; });
    if (raw.isOwn) return {std::move(network), warnings, account, true};

    if (network.name.empty()) network.name = toStd(raw.name);
    keepAccount(network, account);
    return {std::move(network), warnings, account};
}

void keepAccount(Network& network, std::vector<Note> account) {
    // What matters most to a reader of the results comes first.
    std::stable_partition(account.begin(), account.end(),
                          [](const Note& note) { return note.kind != NoteKind::Used; });
    for (const Note& note : account) {
        const std::string text = toStd(accountText(note.sentence));
        if (std::ranges::count(network.assumptions, text) == 0) network.assumptions.push_back(text);
    }
}

QString accountText(const Message& sentence) {
    return withoutFlagHints(translated(sentence));
}

}  // namespace flowrel
