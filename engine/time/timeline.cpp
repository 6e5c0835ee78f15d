#include "engine/time/timeline.h"

#include <algorithm>

#include "engine/analysis/cases.h"
#include "engine/model/components.h"
#include "engine/model/decimal.h"
#include "engine/model/distribution.h"
#include "engine/model/profiles.h"
#include "engine/time/envelopes.h"

namespace flowrel::time {

Timeline::Timeline(const Network& network) : shared_(std::make_shared<Shared>(network)) {
    if (rule().dispatch == nullptr && (steps().seriesCount() > 1 || !network.stores.empty()))
        throw Unsupported(Text::tr("Profiles and stores cannot be used in %1.", rule().subject));
    if (rule().can(Ability::SinkDemands) && network.scenarios.empty() && !flowrel::totalDemand(network))
        throw InputError(Text::tr("The sink has no demand. Give it one."));
    for (const NamedComponent& component : componentsOf(network)) {
        std::vector<double>& own = shared_->capacities.emplace_back();
        for (const State& state : canonical(*component.states)) own.push_back(state.capacity.value);
    }
    shared_->highest.assign(steps().seriesCount(), 0);
    shared_->lowest.assign(steps().seriesCount(), HUGE_VAL);
    for (Row row = 0; row < steps().rowCount(); ++row) {
        for (std::size_t s = 0; s < steps().seriesCount(); ++s) {
            shared_->highest[s] = std::max(shared_->highest[s], steps().factors(row)[s]);
            shared_->lowest[s] = std::min(shared_->lowest[s], steps().factors(row)[s]);
        }
    }
    takeDemands(network);
}

void Timeline::takeDemands(const Network& network) {
    demands_.clear();
    for (const NamedDemand& demand : demandsOf(network)) demands_.push_back(demand.amount);
    extra_.resize(demands_.size());
    if (!std::isfinite(mostDemand()))
        throw InputError(Text::tr("The demands times their profiles are too large to add up."));
}

std::vector<std::pair<Probability, Timeline>> Timeline::scenarios() const {
    if (network().scenarios.empty()) return {{1, *this}};
    Probability total = 0;
    for (const Scenario& scenario : network().scenarios) total += scenario.probability;
    std::vector<std::pair<Probability, Timeline>> all;
    for (const Scenario& scenario : network().scenarios) {
        if (scenario.probability == 0) continue;
        all.emplace_back(scenario.probability / total, *this)
            .second.takeDemands(
                analysis::inScenario({.sinks = network().sinks, .traffic = network().traffic}, scenario));
    }
    return all;
}

Timeline Timeline::withExtra(std::vector<double> extra) const {
    Timeline more = *this;
    more.extra_ = std::move(extra);
    return more;
}

Timeline Timeline::withStoreTerminals() const {
    Network wired = network();
    for (const Store& store : network().stores) {
        wired.sources.push_back({{}, store.node, {{{0}, 1}}});
        wired.sinks.push_back({store.node, Capacity()});
    }
    Timeline result(wired);
    std::ranges::copy(demands_, result.demands_.begin());
    return result;
}

const Envelopes& Timeline::envelopes() const {
    std::call_once(shared_->hasEnvelopes,
                   [&] { shared_->envelopes = std::make_shared<const Envelopes>(*this); });
    return *shared_->envelopes;
}

double Timeline::totalDemand(Factors factors) const {
    double total = 0;
    for (AmountIndex amount = componentCount(); amount < amountCount(); ++amount)
        total += demand(amount, factors);
    return total;
}

bool Timeline::isLadder() const {
    if (steps().seriesCount() != 2 || steps().isDemand[1] == 0) return steps().seriesCount() == 1;
    for (std::size_t d = 0; d < demands_.size() && demands_.size() > 1; ++d) {
        if (extra_[d] > 0 || (demands_[d] > 0 && steps().seriesOf[componentCount() + d] == 0)) return false;
    }
    return true;
}

Network Timeline::networkAt(Factors factors) const {
    Network plain = withoutProfiles(network());
    plain.scenarios.clear();
    plain.stores.clear();
    const std::vector<NamedComponent> components = componentsOf(plain);
    for (std::size_t c = 0; c < components.size(); ++c) {
        const double factor = factors[steps().seriesOf[c]];
        if (factor == 1) continue;
        const auto scale = [&](Capacity& capacity) {
            capacity.value = factor == 0 ? 0 : withoutBinaryNoise(capacity.value * factor);
        };
        for (State& state : const_cast<Distribution&>(*components[c].states)) scale(state.capacity);
        auto& transitions = const_cast<Transitions&>(*components[c].transitions);
        if (factor == 0) transitions.clear();
        for (Transition& transition : transitions) {
            scale(transition.from);
            scale(transition.to);
        }
    }
    for (std::size_t d = 0; d < plain.sinks.size() && rule().can(Ability::SinkDemands); ++d) {
        const double asked = demand(componentCount() + d, factors);
        plain.sinks[d].demand = {asked == demands_[d] ? asked : withoutBinaryNoise(asked)};
    }
    return plain;
}

}  // namespace flowrel::time
