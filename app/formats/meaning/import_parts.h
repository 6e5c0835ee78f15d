// The steps of buildNetwork(): each gives a meaning to one of a file's tables.
#pragma once

#include "app/formats/meaning/cell_reader.h"
#include "app/formats/meaning/node_index.h"

namespace flowrel {

/// One table with rows in it, and the network that it adds to.
struct ImportStep {
    const RawNetwork& raw;
    const RawTable& table;
    CellReader& cells;
    ImportContext& context;
    NodeIndex& nodes;
    Network& network;
    QString idPrefix;  ///< Keeps the ids of a further table apart from those of the first.
};

/// A note under a table of pairs of nodes, or a line of totals: it has no ends.
bool isRemark(const CellReader& cells, const RawRow& row);

void importNodes(const ImportStep& step);
void importArcs(const ImportStep& step);
void importSupplies(const ImportStep& step);
void importDemands(const ImportStep& step);
/// It replaces the network's traffic.
void importTraffic(const RawTable& table, const ImportOptions& options, ImportContext& context,
                   Network& network);
/// Makes one sink of those at one node.
void mergeSinks(Network& network, Notes& notes);

/// Turns coordinates of any scale into a drawing of a handy size. Those of a map are kept as the nodes'
/// locations.
void fitPositions(Network& network, Axes axes, const RawNetwork& raw, Notes& notes);

}  // namespace flowrel
