// Bounds for a block that is too wide for cut tables, by state-space decomposition.
//
// A box of states is split around a maximum flow at its top corner: the states at or above that flow are
// settled, and the rest fall into one box for each loaded component. Boxes less likely than a threshold
// are not split, and count with the least and the most that their flow can be.
#pragma once

#include "engine/methods/sweep/pass.h"

namespace flowrel::methods::anytime {

sweep::PassResult boundByBoxes(const Problem& problem, LevelRange levels, Probability threshold, Run& run);

}  // namespace flowrel::methods::anytime
