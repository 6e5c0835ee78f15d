#include "engine/studies/state_trial.h"

#include "engine/graph/max_flow.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel::studies {
namespace {

class FlowTrial final : public StateTrial {
public:
    explicit FlowTrial(const Problem& problem)
        : problem_(problem), demand_(problem.levelWanted()), flow_(problem) {
        flow_.augment(demand_);
        flow_.save(intact_);
    }

    bool meetsDemand(std::span<const Degraded> degraded) override {
        flow_.restore(intact_);
        for (const auto [component, state] : degraded)
            flow_.setLevel(component, problem_.components[component].levels[state]);
        return flow_.augment(demand_) >= demand_;
    }

    StateVector statesNeeded() override {
        StateVector states;
        for (ComponentIndex c = 0; c < std::ssize(problem_.components); ++c)
            states.push_back(problem_.components[c].stateCarrying(flow_.load(c)));
        return states;
    }

    Outcome outcome() override {
        return {problem_.capacity(flow_.value()), graph::cutAround(problem_, flow_.sourceSide(), false)};
    }

private:
    const Problem& problem_;
    Level demand_;
    graph::MaxFlow flow_;
    graph::MaxFlow::Snapshot intact_;
};

class DispatchTrial final : public StateTrial {
public:
    DispatchTrial(const Network& network, const Problem& problem, Run& run)
        : problem_(problem), state_(network, run) {}

    bool meetsDemand(std::span<const Degraded> degraded) override {
        dispatcher_ = &state_.with(degraded);
        return dispatcher_->works();
    }

    StateVector statesNeeded() override {
        const std::vector<double> loads = dispatcher_->service().loads;
        StateVector states(problem_.components.size());
        for (std::size_t c = 0; c < loads.size(); ++c) {
            const std::vector<double>& capacities = state_.capacities(c);
            const double load = loads[c] - 1e-3 * ruleTolerance * state_.demand();
            states[c] = static_cast<StateIndex>(
                std::lower_bound(capacities.begin(), capacities.end() - 1, load) - capacities.begin());
        }
        return states;
    }

    Outcome outcome() override {
        const Service service = dispatcher_->service();
        const Level served = problem_.scale.floor(
            {std::max(0.0, state_.demand() - service.unserved) + problem_.capacity(1).value / 2});
        return {problem_.capacity(served), {service.bottleneck.begin(), service.bottleneck.end()}};
    }

private:
    const Problem& problem_;
    NetworkState state_;
    Dispatcher* dispatcher_ = nullptr;
};

}  // namespace

NetworkState::NetworkState(const Network& network, Run& run)
    : demand_(totalDemand(network).value_or(Capacity()).value),
      dispatcher_(rules::dispatchersOf(network, demand_)(run)) {
    AmountIndex amount = 0;
    for (const NamedComponent& component : componentsOf(network)) {
        std::vector<double>& own = capacities_.emplace_back();
        for (const State& state : canonical(*component.states)) own.push_back(state.capacity.value);
        dispatcher_->set(amount++, own.back());
    }
    for (const NamedDemand& demand : demandsOf(network)) dispatcher_->set(amount++, demand.amount);
}

Dispatcher& NetworkState::with(std::span<const Degraded> degraded) {
    for (const Degraded one : last_) dispatcher_->set(one.component, capacities_[one.component].back());
    for (const Degraded one : degraded)
        dispatcher_->set(one.component, capacities_[one.component][one.state]);
    last_.assign(degraded.begin(), degraded.end());
    return *dispatcher_;
}

std::unique_ptr<StateTrial> makeTrial(const Network& network, const Problem& problem, Run& run) {
    if (problem.can(Ability::MaxFlow)) return std::make_unique<FlowTrial>(problem);
    static_cast<void>(problem.levelWanted());
    return std::make_unique<DispatchTrial>(network, problem, run);
}

}  // namespace flowrel::studies
