// Traffic in other shapes than a list, as a list.
#pragma once

#include <span>

#include "app/formats/tables/grid.h"

namespace flowrel {

/// A square table, with the origins down its side and the destinations along its top. None if it is no such
/// table.
std::optional<RawTable> trafficOfMatrix(const Grid& grid, std::span<const GridRow> rows, Notes& notes);
/// TNTP's file of trips. None for any other.
std::optional<RawTable> trafficOfTrips(InputFile& file);

}  // namespace flowrel
