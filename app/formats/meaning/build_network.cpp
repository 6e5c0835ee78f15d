#include "app/formats/meaning/build_network.h"

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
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
    if (!options.states.empty()) {
        for (Arc& arc : network.arcs) arc.states = options.states;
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

}  // namespace

Imported buildNetwork(const RawNetwork& raw, const ImportOptions& options) {
    Network network = raw.document.value_or(Network());
    ImportContext context{options, raw.notes, raw.unit.isEmpty() ? toQt(network.unit) : raw.unit};
    context.isOwnExport = raw.document.has_value();
    const bool declaresUnit = !context.unit.isEmpty();
    NodeIndex nodes(network, raw.isTable);
    const std::pair<Part, void (*)(const ImportStep&)> steps[] = {{Part::Nodes, importNodes},
                                                                  {Part::Arcs, importArcs},
                                                                  {Part::Supplies, importSupplies},
                                                                  {Part::Demands, importDemands}};
    for (const auto& [part, step] : steps) {
        if (raw[part].rows().empty()) continue;
        CellReader cells(raw[part], part, context);
        step({raw, raw[part], cells, context, nodes, network});
    }
    if (network.nodes.empty() && !raw.document)
        throw errorIn(raw[Part::Arcs].origin, Text::tr("The file holds no nodes or arcs."));
    applyArcDefaults(network, options, context.notes);
    network.unit = toStd(context.unit);
    if (context.hasBareAmounts && !declaresUnit && !network.unit.empty())
        context.notes.add(Text::tr("Amounts with no unit were taken to be in “%1”.", network.unit));

    const std::vector<Message> warnings = context.notes.messages();
    if (!raw.isOwn) {
        if (network.name.empty()) network.name = toStd(raw.name);
        for (const Message& warning : warnings)
            network.assumptions.push_back(toStd(withoutFlagHints(translated(warning))));
    }
    return {std::move(network), warnings, raw.isOwn};
}

}  // namespace flowrel
