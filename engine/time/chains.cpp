#include "engine/time/chains.h"

#include <algorithm>

#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/model/transitions.h"

namespace flowrel::time {
namespace {

std::vector<Chains::Move> byRepairTime(const std::vector<Probability>& states, std::optional<double> hours) {
    std::vector<Chains::Move> moves;
    const auto top = static_cast<StateIndex>(states.size()) - 1;
    for (StateIndex state = 0; hours && state < top && states[top] > 0; ++state) {
        moves.push_back({state, top, 1 / *hours});
        moves.push_back({top, state, states[state] / states[top] / *hours});
    }
    return moves;
}

std::vector<Chains::Move> byTransitions(const NamedComponent& component, const Distribution& states) {
    const auto refusal = [&](const Message& clause) {
        return InputError(Text::tr("%1: %2.", describe(component.ref), clause));
    };
    if (const auto fault = disagreement(*component.transitions, *component.states)) throw refusal(*fault);
    const auto stateOf = [&](Capacity capacity) {
        return static_cast<StateIndex>(std::ranges::find(states, capacity, &State::capacity) -
                                       states.begin());
    };
    std::vector<Chains::Move> moves;
    for (const auto& [from, to, timesAYear] : *component.transitions) {
        if (timesAYear == 0 || stateOf(from) == std::ssize(states)) continue;
        if (stateOf(to) == std::ssize(states))
            throw refusal(
                Text::tr("its transitions lead to the capacity %1, which is none of its states", to));
        moves.push_back({stateOf(from), stateOf(to), timesAYear / hoursPerYear});
    }
    return moves;
}

}  // namespace

Chains::Chains(const Network& network) {
    for (const NamedComponent& component : componentsOf(network)) {
        const Distribution states = canonical(*component.states);
        std::vector<Probability>& probabilities = variables.probabilities.emplace_back();
        for (const State& state : states) probabilities.push_back(state.probability);
        names.push_back(describe(component.ref));
        hasOneRepairTime.push_back(component.repairHours ? 1 : 0);
        moves.push_back(component.transitions->empty() ? byRepairTime(probabilities, component.repairHours)
                                                       : byTransitions(component, states));
    }
    for (const SharedRisk& risk : sharedRisksOf(network)) variables.addRisk(risk);
    for (const RiskGroup& group : network.riskGroups) {
        if (!isLive(group)) continue;
        names.push_back(Text::tr("Shared risk %1", group.name));
        moves.push_back(byRepairTime(variables.probabilities[moves.size()], group.repairHours));
    }
    for (ComponentIndex v = 0; v < variables.size(); ++v) {
        const std::vector<Probability>& states = variables.probabilities[v];
        if (moves[v].empty() && states.size() > 1 && states.back() > 0) lacking.push_back(v);
        std::vector<double>& own = descents.emplace_back(states.size());
        std::vector<double> inflow(states.size());
        for (const auto& [from, to, rate] : moves[v]) {
            inflow[to] += rate * states[from] / states[to];
            if (to > from) continue;
            own[to] += rate * states[from] / states[to];
            own[from] -= rate;
        }
        descentAtTop += own.back();
        mostDescent += std::ranges::max(inflow);
        leastDescent += std::ranges::min(own);
    }
}

double Chains::descent(std::span<const Degraded> state) const {
    double total = descentAtTop;
    for (const auto [variable, own] : state) total += descents[variable][own] - descents[variable].back();
    return total;
}

Message Chains::wantOf(std::span<const ComponentIndex> some) const {
    return some.size() == 1 ? Text::tr("%1 has no repair time.", names[some.front()])
                            : Text::tr("%1 has no repair time. (Others with none: %2.)", names[some.front()],
                                       some.size() - 1);
}

}  // namespace flowrel::time
