// An area on the drawing as a shared risk of all that it touches.
#pragma once

#include "flowrel/network.h"

namespace flowrel {

/// Rings in the drawing's coordinates. What lies within an odd number of them is inside.
using Outline = std::vector<std::vector<Point>>;

/// The arcs that run in it, and the nodes and sources in it that have states. With `byLocations`, they lie
/// where the network's geography projects them, and else where they are drawn.
std::vector<ComponentRef> touchedBy(const Network& network, const Outline& outline, bool byLocations);

}  // namespace flowrel
