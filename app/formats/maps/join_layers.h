// From the lines and points of a map to the tables of a network.
#pragma once

#include "app/formats/raw/raw_network.h"

namespace flowrel {

/// Uses up the layers. Throws InputError.
void joinLayers(RawNetwork& raw, const ImportOptions& options);

/// The points of a side file as a table, for a network that is no map of lines.
RawTable tableOfPoints(std::vector<Layer> layers, Part part, const ImportOptions& options, Notes& notes);

}  // namespace flowrel
