// Blocks of samples whose sums are plain bytes, so that other ranks can draw them too.
#pragma once

#include "engine/methods/parallel.h"
#include "engine/model/parcel.h"

namespace flowrel::methods {

/// Gives the sums of the block of this number, which must depend on nothing else. It belongs to one thread.
using DrawParcel = std::function<Parcel(std::uint64_t block)>;

struct Experiment {
    std::function<DrawParcel(Run&)> makeDrawer;
    /// Takes the next block into the totals, and says whether more are wanted.
    std::function<bool(Parcel&)> add;
    std::function<void()> watch;
};

/// runBlocks(), on all ranks of the current cluster if there is one. Every rank adds every block, in order.
void runExperiment(std::uint64_t first, std::uint64_t end, const Experiment& experiment, const Run& run);

}  // namespace flowrel::methods
