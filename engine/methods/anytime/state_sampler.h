// Draws state vectors and finds their flows.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/graph/max_flow.h"
#include "engine/methods/random.h"

namespace flowrel {

/// A component that is not in its highest state.
struct Degraded {
    ComponentIndex component = 0;
    StateIndex state = 0;
};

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

/// Finds a sample's flow by repairing a flow of the undamaged network. One for each thread.
class SampleFlow {
public:
    SampleFlow(const Problem& problem, Level top);

    Level flowWith(std::span<const Degraded> degraded);
    /// As flowWith() left it.
    [[nodiscard]] MaxFlow& flow() { return flow_; }

private:
    const Problem& problem_;
    MaxFlow flow_;
    Level top_;
    MaxFlow::Snapshot undamaged_;
    std::vector<MaxFlow::Change> changes_;
};

}  // namespace flowrel
