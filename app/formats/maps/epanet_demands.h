#pragma once

#include "app/formats/maps/epanet_model.h"
#include "app/formats/raw/raw_network.h"

namespace flowrel::epanet {

/// Adds a sink for each junction's demands, a source for its negative ones, and their patterns as profiles.
void addDemands(const Model& model, RawNetwork& raw);

}  // namespace flowrel::epanet
