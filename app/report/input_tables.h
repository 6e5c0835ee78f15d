#pragma once

#include "app/report/report.h"
#include "flowrel/network.h"

namespace flowrel {

/// All that the network holds, so that a reader could enter it again.
void addInputTables(const Network& network, Chapter& chapter);

}  // namespace flowrel
