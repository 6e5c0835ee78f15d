// Draws state vectors.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/model/problem.h"
#include "engine/model/random.h"

namespace flowrel {

class StateSampler {
public:
    /// With `tilt` below 1, each cumulative probability is raised to that power, so low states are common.
    explicit StateSampler(const Problem& problem, double tilt = 1);

    void draw(Random& random, std::vector<Degraded>& degraded) const;

private:
    /// A draw below a state's limit gives that state or a lower one.
    std::vector<std::uint64_t> limits_;
    std::vector<std::size_t> firstLimit_;
    std::vector<std::uint64_t> degradedLimits_;
};

}  // namespace flowrel
