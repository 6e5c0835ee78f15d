// The formats as the installed library offers them.
#include "app/common/text.h"
#include "app/formats/files.h"
#include "flowrel/files.h"

namespace flowrel {

LoadedFile loadFile(const std::filesystem::path& path, const FileChoices& choices) {
    ImportOptions options{.directed = choices.directed,
                          .capacity = choices.capacity,
                          .availability = choices.availability,
                          .supplyAvailability = choices.supplyAvailability,
                          .repairHours = choices.repairHours,
                          .crs = toQt(choices.crs)};
    for (const std::string& rule : choices.failures) options.failureRules << toQt(rule);
    for (const auto& [part, side] : {std::pair(Part::Nodes, choices.nodes),
                                     {Part::Supplies, choices.supplies},
                                     {Part::Demands, choices.demands},
                                     {Part::Traffic, choices.traffic}}) {
        if (!side.empty()) options.sideTables[part] = toQt(side.string());
    }
    Imported imported = readNetwork(toQt(path.string()), options);
    return {std::move(imported.network), std::move(imported.warnings)};
}

void saveFile(const Network& network, const std::filesystem::path& path) {
    writeNetwork(network, toQt(path.string()));
}

}  // namespace flowrel
