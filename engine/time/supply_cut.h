// The cut between all supply and the rest. Its capacity is a sum of independent terms, so a convolution gives
// its failures exactly: those of the network, where no arc can bind.
#pragma once

#include "engine/time/year.h"

namespace flowrel::time {

/// Its amounts; none if unlimited supply gets past them. `skeleton` is the timeline's.
std::optional<std::vector<ComponentIndex>> supplyCutOf(const Problem& skeleton);

/// The figures of a cut by itself. None if a shared risk touches it, or its sums are too many for the run.
std::optional<Year> yearOfCut(const Timeline& timeline, std::span<const ComponentIndex> cut, Wanted wanted,
                              const Run& run);

}  // namespace flowrel::time
