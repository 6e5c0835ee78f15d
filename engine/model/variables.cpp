#include "engine/model/variables.h"

#include <algorithm>
#include <map>

#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel {

Variables::Variables(const Problem& problem, std::span<const SharedRisk> risks) {
    for (const Component& component : problem.components) probabilities.push_back(component.probabilities);
    for (const SharedRisk& risk : risks) addRisk(risk);
}

void Variables::addRisk(const SharedRisk& risk) {
    probabilities.push_back({risk.strikes, risk.spares});
    members.push_back(risk.members);
}

double Variables::stateCount() const {
    double count = 1;
    for (const std::vector<Probability>& states : probabilities)
        count *= static_cast<double>(std::ssize(states) - std::ranges::count(states, 0));
    return count;
}

void Variables::onComponents(std::span<const Degraded> state, std::vector<Degraded>& into) const {
    into.clear();
    for (const Degraded one : state) {
        if (one.component < componentCount()) {
            into.push_back(one);
            continue;
        }
        for (const ComponentIndex member : members[one.component - componentCount()]) {
            if (top(member) > 0) into.push_back({member, 0});
        }
    }
    std::ranges::sort(into, {}, [](Degraded one) { return std::pair(one.component, one.state); });
    into.erase(std::unique(into.begin(), into.end(),
                           [](Degraded a, Degraded b) { return a.component == b.component; }),
               into.end());
}

std::vector<SharedRisk> sharedRisksOf(const Network& network) {
    std::vector<SharedRisk> risks;
    if (network.riskGroups.empty()) return risks;
    std::map<ComponentRef, ComponentIndex> indexOf;
    for (const NamedComponent& component : componentsOf(network))
        indexOf.emplace(component.ref, indexOf.size());
    for (const RiskGroup& group : network.riskGroups) {
        if (!isLive(group)) continue;
        SharedRisk& risk = risks.emplace_back(SharedRisk{group.probability, complement(group.probability)});
        for (const ComponentRef& member : group.members) risk.members.push_back(indexOf.at(member));
    }
    return risks;
}

}  // namespace flowrel
