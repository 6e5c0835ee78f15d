// The steps of buildNetwork(): each gives a meaning to one of a file's tables.
#pragma once

#include "app/formats/meaning/cell_reader.h"
#include "app/formats/meaning/node_index.h"

namespace flowrel {

void importNodes(const RawNetwork& raw, ImportContext& context, NodeIndex& nodes, Network& network);
void importArcs(const RawNetwork& raw, ImportContext& context, NodeIndex& nodes, Network& network);
void importSupplies(const RawTable& table, ImportContext& context, const NodeIndex& nodes, Network& network);
void importDemands(const RawTable& table, ImportContext& context, const NodeIndex& nodes, Network& network);

/// Turns longitudes and latitudes, or coordinates of any scale, into a drawing of a handy size.
void fitPositions(std::vector<Node>& nodes, Axes axes);

}  // namespace flowrel
