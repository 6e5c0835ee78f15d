// The options for EPANET and GIS files, failure rules and hazard areas.
#pragma once

#include "app/cli/command.h"
#include "app/formats/files.h"

namespace flowrel {

/// Those that say how a file is read.
std::vector<Flag> mapReadingFlags();
/// Those that add failure data to any network.
std::vector<Flag> failureDataFlags();

void readMapFlags(const Arguments& arguments, ImportOptions& options);
void addHazardsOfFlags(const Arguments& arguments, const ImportOptions& options, Network& network,
                       Notes& notes);

}  // namespace flowrel
