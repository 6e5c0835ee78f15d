#pragma once

#include <functional>

#include "flowrel/network.h"

namespace flowrel {

enum class Rounding { Down, Up };

/// Visits the finite capacities of all states, and all that is demanded: by sinks, scenarios and commodities.
void forEachAmount(Network& network, const std::function<void(Capacity&)>& onCapacity,
                   const std::function<void(Capacity&)>& onDemand);

/// The network with its amounts at multiples of `step`.
Network rounded(Network network, Capacity step, Rounding capacities, Rounding demands);

/// About the finest power of ten in which all the network's amounts can be counted.
Capacity finestStep(Network network);

}  // namespace flowrel
