// What the drawing can be coloured and labelled by.
#pragma once

#include "app/document/document.h"
#include "engine/studies/result.h"

namespace flowrel {

Heat capacityHeat(const Network& network);
/// The less available, the hotter.
Heat availabilityHeat(const Network& network);
/// A ranking's column, by the places in its first.
Heat heatOf(const studies::Table& table, const studies::Column& column, const std::string& unit);

}  // namespace flowrel
