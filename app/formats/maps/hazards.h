// Polygons as shared risks.
#pragma once

#include "app/formats/raw/raw_network.h"

namespace flowrel {

/// For polygons whose own attributes do not say.
struct HazardData {
    std::optional<Probability> probability;
    std::optional<double> hours;
};

/// Adds a shared risk for each polygon, of all that it touches. Throws InputError.
void addHazardAreas(std::vector<Layer> layers, const HazardData& usual, const ImportOptions& options,
                    Network& network, Notes& notes);

}  // namespace flowrel
