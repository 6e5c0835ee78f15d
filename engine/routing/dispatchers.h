// The rules that are no maximum flow. Each takes a valid network, and about the most that will be demanded.
#pragma once

#include "engine/model/dispatcher.h"

namespace flowrel::routing {

Dispatchers optimalDispatchers(const Network& network, double mostDemand);
Dispatchers shortestDispatchers(const Network& network, double mostDemand);
Dispatchers dcDispatchers(const Network& network, double mostDemand);

/// The baseline of the benchmarks: a fresh linear programme for each state, and no shortcut.
Dispatchers plainDcDispatchers(const Network& network, double mostDemand);

}  // namespace flowrel::routing
