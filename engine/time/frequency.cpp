#include "engine/time/frequency.h"

#include <map>

#include <utility>
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/model/profiles.h"
#include "engine/model/provenance.h"
#include "engine/model/time_shares.h"
#include "engine/time/year.h"

namespace flowrel::time {
namespace {

InputError withoutRepairData(const Chains& chains, std::span<const ComponentIndex> some) {
    return InputError(
        Text::tr("%1 How often the network fails follows from how long repairs take.", chains.wantOf(some)));
}

/// The live risks, as groups of the network.
std::vector<std::size_t> liveGroupsOf(const Network& network) {
    std::vector<std::size_t> groups;
    for (std::size_t g = 0; g < network.riskGroups.size(); ++g) {
        if (isLive(network.riskGroups[g])) groups.push_back(g);
    }
    return groups;
}

/// Where more capacity never harms, a move down sets off as many failures as it adds unreliability.
class MonotoneFrequency {
public:
    MonotoneFrequency(const Network& network, const Run& run)
        : network_(network),
          chains_(network),
          variables_(chains_.variables),
          groups_(liveGroupsOf(network)),
          shares_(run, 1) {
        found_.byVariable.resize(variables_.size());
    }

    Frequency find() && {
        // A component's own changes count only while none of its risks holds it down.
        std::vector<std::vector<std::size_t>> risksOn(variables_.componentCount());
        for (std::size_t r = 0; r < groups_.size(); ++r) {
            for (const ComponentIndex member : variables_.members[r]) {
                if (risksOn[member].empty() || risksOn[member].back() != r) risksOn[member].push_back(r);
            }
        }
        std::map<std::vector<std::size_t>, std::vector<ComponentIndex>> byRisks{{{}, {}}};
        for (ComponentIndex c = 0; c < variables_.componentCount(); ++c) {
            if (variables_.top(c) > 0) byRisks[risksOn[c]].push_back(c);
        }
        shares_.expect(static_cast<double>(byRisks.size() + groups_.size()));
        for (const auto& [risks, components] : byRisks) addComponents(risks, components);
        for (std::size_t r = 0; r < groups_.size(); ++r) addRisk(r);
        if (!lacking_.empty()) throw withoutRepairData(chains_, lacking_);
        for (const Amount& own : found_.byVariable) found_.failures += own;
        return std::move(found_);
    }

private:
    void addComponents(const std::vector<std::size_t>& risks, const std::vector<ComponentIndex>& components) {
        Network spared = network_;
        Probability allSpare = 1;
        for (const std::size_t r : risks)
            allSpare *= complement(std::exchange(spared.riskGroups[groups_[r]].probability, 0));
        Run part = shares_.next();
        const analysis::StateRisks states = analysis::risksWithin(spared, part);
        merge(found_, states);
        if (risks.empty()) found_.figures = states.figures;
        if (risks.size() == 1) sparedBy_[risks.front()] = Amount::unreliabilityOf(states.figures);
        for (const ComponentIndex c : components) {
            if (chains_.moves[c].empty() && states.effects[c].birnbaum.high > 0) lacking_.push_back(c);
            found_.byVariable[c] = setOffBy(c, states) * (allSpare * hoursPerYear);
        }
    }

    [[nodiscard]] Amount setOffBy(ComponentIndex c, const analysis::StateRisks& states) const {
        const std::vector<Chains::Move>& moves = chains_.moves[c];
        if (states.components[c].size() != variables_.probabilities[c].size())
            throw Unsupported(
                Text::tr("%1: some of its states fall together when they are rounded. Use a finer step.",
                         chains_.names[c]));
        // The gain is summed directly, and so keeps all its digits.
        if (chains_.hasOneRepairTime[c] != 0 && !moves.empty())
            return states.effects[c].gainIfBest * moves.front().rate;
        Amount sum;
        for (const auto& [from, to, rate] : moves) {
            if (to > from) continue;
            const Amount added = to == 0 && from == variables_.top(c)
                                     ? states.effects[c].birnbaum
                                     : excess(states.components[c][to].unreliability,
                                              states.components[c][from].unreliability);
            sum += added * (rate * variables_.probabilities[c][from]);
        }
        return sum;
    }

    Amount unreliabilityWith(std::size_t risk, Probability probability) {
        Network variant = network_;
        variant.riskGroups[groups_[risk]].probability = probability;
        Run part = shares_.next(0.5);
        const Solution solution = analysis::solveWithin(variant, part);
        merge(found_, solution);
        return Amount::unreliabilityOf(solution.figures);
    }

    void addRisk(std::size_t risk) {
        const auto v = static_cast<ComponentIndex>(variables_.componentCount() + risk);
        if (variables_.probabilities[v].back() == 0) return;
        const Amount spared = sparedBy_.contains(risk) ? sparedBy_.at(risk) : unreliabilityWith(risk, 0);
        const Amount added = excess(unreliabilityWith(risk, 1), spared);
        if (chains_.moves[v].empty()) {
            if (added.high > 0) lacking_.push_back(v);
            return;
        }
        found_.byVariable[v] =
            added * (variables_.probabilities[v].front() * chains_.moves[v].front().rate * hoursPerYear);
    }

    const Network& network_;
    Chains chains_;
    const Variables& variables_;
    std::vector<std::size_t> groups_;
    TimeShares shares_;
    Frequency found_;
    std::map<std::size_t, Amount> sparedBy_;
    std::vector<ComponentIndex> lacking_;
};

/// The probabilities after so many hours of moves down alone. The hours may be negative.
std::vector<Probability> afterFalling(const Chains& chains, ComponentIndex variable, double hours) {
    std::vector<Probability> states = chains.variables.probabilities[variable];
    for (std::size_t s = 0; s < states.size(); ++s) states[s] *= 1 + hours * chains.descents[variable][s];
    return states;
}

Network afterFalling(Network network, const Chains& chains, double hours) {
    ComponentIndex variable = 0;
    for (const NamedComponent& component : componentsOf(network)) {
        auto& states = const_cast<Distribution&>(*component.states);
        const std::vector<Probability> fallen = afterFalling(chains, variable++, hours);
        states = canonical(states);
        for (std::size_t s = 0; s < states.size(); ++s) states[s].probability = fallen[s];
    }
    for (const std::size_t group : liveGroupsOf(network))
        network.riskGroups[group].probability = afterFalling(chains, variable++, hours).front();
    return network;
}

}  // namespace

Frequency frequencyOf(const Network& network, const Run& run) {
    if (rules::of(network).can(Ability::Monotone)) return MonotoneFrequency(network, run).find();
    Network steady = withoutProfiles(network);
    steady.stores.clear();
    const Timeline timeline(steady);
    if (!timeline.chains().lacking.empty())
        throw withoutRepairData(timeline.chains(), timeline.chains().lacking);
    const Year year = yearOf(timeline, Wanted::EventsByVariable, run);
    const Amount& fails = year.unreliability.front();
    return {
        {year, {1 - fails.value, fails.value, fails.low, fails.high}}, year.events.value(), year.eventsBy};
}

// A sink's failures are the rate at which its unreliability grows while all components only fall. That
// unreliability is a polynomial in the time, whose term of order k is at most (2Λt)^k / k!, where Λ is the
// rate of all falls. So a difference across 0 gives the rate, with a known error.
std::optional<SinkFrequencies> sinkFrequenciesOf(const Network& network, const Run& run) {
    constexpr double fallsInSpan = 1e-4;
    const Chains chains(network);
    double fallRate = 0;
    double fastest = 0;
    for (ComponentIndex v = 0; v < chains.variables.size(); ++v) {
        for (const auto& [from, to, rate] : chains.moves[v])
            fallRate += to < from ? rate * chains.variables.probabilities[v][from] : 0;
        for (const double descent : chains.descents[v]) fastest = std::max(fastest, std::abs(descent));
    }
    const double span = fallsInSpan / std::max({fallRate, fastest, 1e-100});
    TimeShares shares(run, 2);
    Run first = shares.next();
    const auto before = analysis::sinksWithin(afterFalling(network, chains, -span), first);
    Run second = shares.next();
    const auto after =
        before ? analysis::sinksWithin(afterFalling(network, chains, span), second) : std::nullopt;
    if (!before || !after) return {};

    SinkFrequencies found{*before};
    merge(found, *after);
    found.kind = std::max(found.kind, Kind::Bounds);
    const double falls = fallRate * span;
    const double roundings = 20.0 * chains.variables.size();
    for (std::size_t s = 0; s < before->sinks.size(); ++s) {
        const Amount less = Amount::unreliabilityOf(withRoundingMargin(before->sinks[s], roundings));
        const Amount more = Amount::unreliabilityOf(withRoundingMargin(after->sinks[s], roundings));
        if (more.high == 0) {
            found.sinks.push_back({Figures::exact(1, 0), {}});
            continue;
        }
        const double thirdOrder = 3 * falls * falls * falls;
        const Amount growth = excess(more, less);
        const Amount failures{growth.value, std::max(0.0, growth.low - thirdOrder), growth.high + thirdOrder};
        const double secondOrder = 3 * falls * falls;
        const Probability fails = (less.value + more.value) / 2;
        found.sinks.push_back({{1 - fails, fails, std::max(less.low, (less.low + more.low) / 2 - secondOrder),
                                std::min(more.high, (less.high + more.high) / 2 + secondOrder)},
                               failures * (hoursPerYear / 2 / span)});
    }
    return found;
}

}  // namespace flowrel::time
