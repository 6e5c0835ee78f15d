#pragma once

#include "app/formats/raw/raw_network.h"

namespace flowrel {

/// The network's own nodes, each with the cells of the side table's row that has its id or its label.
RawTable joinedNodes(const RawTable& own, const RawTable& side, const ImportOptions& options, Notes& notes);

}  // namespace flowrel
