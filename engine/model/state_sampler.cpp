#include "engine/model/state_sampler.h"

#include <algorithm>
#include <cmath>

namespace flowrel {

StateSampler::StateSampler(const Problem& problem, double tilt) {
    for (const Component& component : problem.components) {
        firstLimit_.push_back(limits_.size());
        Probability below = 0;
        for (std::size_t state = 0; state + 1 < component.levels.size(); ++state) {
            below += component.probabilities[state];
            const double share = std::pow(below, tilt);
            limits_.push_back(share < 1 ? static_cast<std::uint64_t>(std::ldexp(share, 64)) : UINT64_MAX);
        }
        degradedLimits_.push_back(component.levels.size() > 1 ? limits_.back() : 0);
    }
    firstLimit_.push_back(limits_.size());
}

void StateSampler::draw(Random& random, std::vector<Degraded>& degraded) const {
    // Two passes without a branch on a random number, which would be mispredicted at every other component.
    constexpr std::size_t group = 64;
    degraded.clear();
    for (std::size_t first = 0; first < degradedLimits_.size(); first += group) {
        std::uint64_t draws[group];
        std::size_t which[group];
        std::size_t count = 0;
        for (std::size_t c = first; c < std::min(first + group, degradedLimits_.size()); ++c) {
            draws[count] = random.bits();
            which[count] = c;
            count += draws[count] < degradedLimits_[c] ? 1 : 0;
        }
        for (std::size_t i = 0; i < count; ++i) {
            const std::uint64_t* lowest = &limits_[firstLimit_[which[i]]];
            const std::uint64_t* base = lowest;
            for (std::size_t size = firstLimit_[which[i] + 1] - firstLimit_[which[i]]; size > 1;
                 size -= size / 2) {
                base += size / 2 * static_cast<std::size_t>(base[size / 2 - 1] <= draws[i]);
            }
            degraded.push_back(
                {static_cast<ComponentIndex>(which[i]), static_cast<StateIndex>(base - lowest)});
        }
    }
}

}  // namespace flowrel
