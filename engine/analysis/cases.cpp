#include "engine/analysis/cases.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "engine/model/distribution.h"
#include "engine/model/sum.h"

namespace flowrel {

Network inScenario(Network network, const Scenario& scenario) {
    for (Sink& sink : network.sinks) {
        const auto demand = scenario.demands.find(sink.node);
        if (demand != scenario.demands.end()) sink.demand = demand->second;
    }
    network.scenarios.clear();
    return network;
}

Cases::Cases(const Network& network, std::optional<Capacity> step, bool withScenarios) {
    if (!withScenarios || network.scenarios.empty()) {
        scenarios_.push_back({1, makeProblem(network, step)});
    } else {
        Sum total;
        for (const Scenario& scenario : network.scenarios) total += scenario.probability;
        Network plain = network;
        plain.scenarios.clear();
        for (std::size_t i = 0; i < network.scenarios.size(); ++i) {
            const Scenario& scenario = network.scenarios[i];
            if (scenario.probability == 0) continue;
            scenarios_.push_back(
                {scenario.probability / total.value(), makeProblem(inScenario(plain, scenario), step), i});
        }
    }
    addRisks(network);
}

void Cases::addRisks(const Network& network) {
    std::map<ComponentRef, ComponentIndex> indexOf;
    if (!network.riskGroups.empty()) {
        for (const Component& component : base().components) indexOf.emplace(component.ref, indexOf.size());
    }
    Probability usual = 1;
    for (std::size_t i = 0; i < network.riskGroups.size(); ++i) {
        const RiskGroup& group = network.riskGroups[i];
        if (group.probability == 0 || group.members.empty()) continue;
        const Probability spared = complement(group.probability);
        const Probability likelier = std::max(group.probability, spared);
        Risk risk{i, group.probability > spared, std::min(group.probability, spared) / likelier};
        for (const ComponentRef& member : group.members) risk.members.push_back(indexOf.at(member));
        risks_.push_back(std::move(risk));
        usual *= likelier;
    }
    std::ranges::stable_sort(risks_, std::greater{}, &Risk::odds);
    outcomes_.push({usual, {}});
}

double Cases::count() const {
    const auto uncertain = std::ranges::count_if(risks_, [](const Risk& risk) { return risk.odds > 0; });
    return std::ldexp(static_cast<double>(scenarios_.size()),
                      static_cast<int>(std::min<std::ptrdiff_t>(uncertain, 900)));
}

// Each set has one parent: itself with the last risk removed, or moved back by one.
void Cases::queueSuccessors(const Outcome& outcome) {
    const std::size_t following = outcome.flipped.empty() ? 0 : outcome.flipped.back() + 1;
    if (following == risks_.size() || risks_[following].odds == 0) return;
    Outcome longer{outcome.weight * risks_[following].odds, outcome.flipped};
    longer.flipped.push_back(following);
    if (!outcome.flipped.empty()) {
        Outcome moved{longer.weight / risks_[following - 1].odds, outcome.flipped};
        moved.flipped.back() = following;
        outcomes_.push(std::move(moved));
    }
    outcomes_.push(std::move(longer));
}

std::optional<Case> Cases::next() {
    if (outcomes_.empty()) return std::nullopt;
    const Outcome outcome = outcomes_.top();
    Case result = scenarios_[nextScenario_];
    result.weight *= outcome.weight;
    for (std::size_t r = 0; r < risks_.size(); ++r) {
        if (std::ranges::binary_search(outcome.flipped, r) == risks_[r].usuallyStrikes) continue;
        result.struck.push_back(risks_[r].group);
        for (const ComponentIndex member : risks_[r].members) {
            Component& component = result.problem.components[member];
            if (!keepsStates_) component.levels.resize(1);
            component.probabilities.assign(component.levels.size(), 0);
            component.probabilities.front() = 1;
        }
    }
    if (++nextScenario_ == scenarios_.size()) {
        nextScenario_ = 0;
        outcomes_.pop();
        queueSuccessors(outcome);
    }
    return result;
}

}  // namespace flowrel
