#include "engine/analysis/cases.h"

#include <algorithm>
#include <cmath>

#include "engine/model/sum.h"
#include "engine/model/variables.h"
#include "engine/rules/rules.h"

namespace flowrel::analysis {

Network inScenario(Network network, const Scenario& scenario) {
    for (Sink& sink : network.sinks) {
        const auto demand = scenario.demands.find(sink.node);
        if (demand != scenario.demands.end()) sink.demand = demand->second;
    }
    network.scenarios.clear();
    return network;
}

Cases::Cases(const Network& network, std::optional<Capacity> step, bool withScenarios)
    : wholeRisks_(sharedRisksOf(network)) {
    if (!withScenarios || network.scenarios.empty()) {
        scenarios_.push_back({1, rules::makeProblem(network, step)});
    } else {
        Sum total;
        for (const Scenario& scenario : network.scenarios) total += scenario.probability;
        Network plain = network;
        plain.scenarios.clear();
        for (const Scenario& scenario : network.scenarios) {
            if (scenario.probability == 0) continue;
            scenarios_.push_back({scenario.probability / total.value(),
                                  rules::makeProblem(inScenario(plain, scenario), step)});
        }
    }
    queue({1, {}});
}

Cases::Cases(const Problem& problem, std::span<const SharedRisk> risks, bool keepsStates)
    : scenarios_{{1, problem}}, keepsStates_(keepsStates) {
    Probability usual = 1;
    for (const auto& [strikes, spares, members] : risks) {
        risks_.push_back({strikes > spares, std::min(strikes, spares) / std::max(strikes, spares), members});
        usual *= std::max(strikes, spares);
    }
    std::ranges::stable_sort(risks_, std::greater{}, &Risk::odds);
    queue({usual, {}});
}

double Cases::count() const {
    const auto uncertain = std::ranges::count_if(risks_, [](const Risk& risk) { return risk.odds > 0; });
    return std::ldexp(static_cast<double>(scenarios_.size()),
                      static_cast<int>(std::min<std::ptrdiff_t>(uncertain, 900)));
}

Probability Cases::weightLeft() const {
    // The odds of flipping at least one of the risks from each on.
    std::vector<double> anyFrom(risks_.size() + 1);
    for (std::size_t r = risks_.size(); r-- > 0;)
        anyFrom[r] = risks_[r].odds + (1 + risks_[r].odds) * anyFrom[r + 1];
    Probability left = 0;
    for (std::size_t s = nextScenario_; s > 0 && s < scenarios_.size(); ++s)
        left += current_.weight * scenarios_[s].weight;
    for (const auto& [weight, flipped] : outcomes_)
        left += weight *
                (flipped.empty() ? 1 + anyFrom[0] : anyFrom[flipped.back()] / risks_[flipped.back()].odds);
    return left;
}

void Cases::queue(Outcome outcome) {
    outcomes_.push_back(std::move(outcome));
    std::push_heap(outcomes_.begin(), outcomes_.end());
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
        queue(std::move(moved));
    }
    queue(std::move(longer));
}

std::optional<Case> Cases::next() {
    if (nextScenario_ == 0) {
        if (outcomes_.empty()) return std::nullopt;
        std::pop_heap(outcomes_.begin(), outcomes_.end());
        current_ = std::move(outcomes_.back());
        outcomes_.pop_back();
        queueSuccessors(current_);
    }
    Case result = scenarios_[nextScenario_];
    result.weight *= current_.weight;
    for (std::size_t r = 0; r < risks_.size(); ++r) {
        if (std::ranges::binary_search(current_.flipped, r) == risks_[r].usuallyStrikes) continue;

        for (const ComponentIndex member : risks_[r].members) {
            Component& component = result.problem.components[member];
            if (!keepsStates_) component.levels.resize(1);
            component.probabilities.assign(component.levels.size(), 0);
            component.probabilities.front() = 1;
        }
    }
    nextScenario_ = (nextScenario_ + 1) % scenarios_.size();
    return result;
}

}  // namespace flowrel::analysis
