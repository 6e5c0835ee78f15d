#pragma once

#include "app/formats/raw/raw_network.h"

namespace flowrel {

/// Takes the rows of the nodes that hold other nodes. They are only boxes in a drawing, and are left out
/// unless an arc ends at them.
void addGroupsThatHaveArcs(std::vector<RawRow> groups, RawNetwork& raw);

}  // namespace flowrel
