// Whole units of several commodities, each following one minimal path (Lin, for two commodities).
#pragma once

#include <functional>
#include <vector>

#include "engine/boundary/minimal_paths.h"
#include "engine/boundary/state_vector.h"

namespace flowrel {

class Packer {
public:
    /// Lists the minimal paths.
    Packer(const Problem& problem, Run& run);

    /// Whether all units fit under these levels.
    bool fits(const std::vector<Level>& levels);

    /// For each way to put all units on paths under the highest levels, the least vector that holds it.
    /// The minimal ones among these are the d-MPs.
    void forEachCandidate(const VectorVisitor& visit);

private:
    /// Places the remaining `units` of the last commodity begun, then the others. Stops once `found_` is
    /// true.
    bool place(std::size_t begun, std::size_t firstPath, std::int64_t units, std::size_t depth);

    const Problem& problem_;
    Run& run_;
    std::vector<ScaledCommodity> commodities_;  ///< The heaviest first, since they fit in the fewest ways.
    std::vector<Path> paths_;
    std::vector<Level> room_;
    std::function<bool()> found_;
};

}  // namespace flowrel
