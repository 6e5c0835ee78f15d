// Deciding which of a file's tables holds the arcs, the nodes, the supplies and the demands.
#pragma once

#include "app/formats/tables/grid.h"

namespace flowrel {

/// Worksheets go by their names, and the tables of one text by the titles between them.
void readTables(const std::vector<Grid>& grids, const ImportOptions& options, RawNetwork& raw);

/// A file of its own for one part. It replaces the network's supplies or demands, and adds to its nodes.
void readSideTable(const std::vector<Grid>& grids, Part part, const ImportOptions& options, RawNetwork& raw);

}  // namespace flowrel
