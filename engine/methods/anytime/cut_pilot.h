#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <vector>

#include "engine/methods/solver.h"

namespace flowrel::methods::anytime {

/// Plain samples measure a failure well enough when it is likelier than this.
constexpr Probability rareProbability = 0.02;

struct Sighting {
    std::uint64_t count = 0;
    std::vector<Probability> bins;  ///< The low end of the distribution of the cut's capacity.
};

using Sightings = std::map<std::vector<ComponentIndex>, Sighting>;
using CutMeasure = std::function<std::vector<Probability>(const std::vector<ComponentIndex>&)>;

/// Collects the minimum cuts of samples from ever weaker versions of the network, until the cuts seen only
/// once carry a negligible share of the probability (Good and Turing's measure of what is still unseen).
Sightings pilotCuts(const Problem& problem, LevelRange levels, Level binWidth, std::uint64_t seed,
                    const CutMeasure& measure, const Run& run);

}  // namespace flowrel::methods::anytime
