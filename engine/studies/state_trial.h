#pragma once

#include "engine/studies/study.h"

namespace flowrel::studies {

/// Tries single states of a network at its own demands, under any rule that has Ability::Amounts. It is made,
/// used and destroyed on one thread.
class StateTrial {
public:
    struct Outcome {
        Capacity flow;
        std::vector<ComponentIndex> bottleneck;
    };

    virtual ~StateTrial() = default;

    virtual bool meetsDemand(std::span<const Degraded> degraded) = 0;
    // These are of the state that was tried last.
    /// For each component, the lowest state that leaves room for a way in which the demand is met.
    virtual StateVector statesNeeded() = 0;
    virtual Outcome outcome() = 0;
};

/// The arguments must outlive it. `problem` is the network's.
std::unique_ptr<StateTrial> makeTrial(const Network& network, const Problem& problem, Run& run);

/// Gives a dispatcher the network's own demands, and each component's capacity in a state.
class NetworkState {
public:
    NetworkState(const Network& network, Run& run);

    Dispatcher& with(std::span<const Degraded> degraded);
    [[nodiscard]] double demand() const { return demand_; }
    /// By state.
    [[nodiscard]] const std::vector<double>& capacities(std::size_t component) const {
        return capacities_[component];
    }

private:
    double demand_;
    std::vector<std::vector<double>> capacities_;
    std::unique_ptr<Dispatcher> dispatcher_;
    std::vector<Degraded> last_;
};

}  // namespace flowrel::studies
