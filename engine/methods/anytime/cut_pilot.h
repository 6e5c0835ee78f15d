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
    /// For a cut seen once: how many like it there are taken to be, since such a cut is seldom seen.
    double standsFor = 0;
};

using Sightings = std::map<std::vector<ComponentIndex>, Sighting>;
using CutMeasure = std::function<std::vector<Probability>(const std::vector<ComponentIndex>&)>;

struct Pilot {
    Sightings sightings;
    /// False if it ended too soon for what it saw to say anything of what it did not.
    bool isThorough = false;
};

/// Collects the minimum cuts under each single outage, and then those of samples from ever weaker versions of
/// the network, until the cuts seen only once carry a negligible share of the probability (Good and Turing's
/// measure of what is still unseen).
Pilot pilotCuts(const Problem& problem, LevelRange levels, Level binWidth, std::uint64_t seed,
                const CutMeasure& measure, const Run& run);

}  // namespace flowrel::methods::anytime
