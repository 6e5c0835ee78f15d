#include "engine/studies/failure_model.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "engine/model/assertion.h"
#include "engine/model/components.h"

namespace flowrel::studies {
FailureModel::FailureModel(Study& study)
    : network_(study.network()),
      problem_(study.problem(network_)),
      demand_(problem_.levelWanted()),
      flow_(problem_) {
    FLOWREL_ASSERT(problem_.can(Ability::MaxFlow));
    if (!network_.scenarios.empty())
        study.warn(Text::tr("These figures use the sinks' own demands, not the scenarios."));
    flow_.augment(demand_);
    flow_.save(intact_);
    std::map<ComponentRef, ComponentIndex> indexOf;
    for (const Component& component : problem_.components) indexOf.emplace(component.ref, indexOf.size());
    for (const RiskGroup& group : network_.riskGroups) {
        std::vector<ComponentIndex>& members = members_.emplace_back();
        for (const ComponentRef& member : group.members) members.push_back(indexOf.at(member));
    }
}

bool FailureModel::meetsDemand(const Setbacks& setbacks) {
    flow_.restore(intact_);
    for (const Setback setback : setbacks) {
        if (!isRisk(setback)) {
            flow_.setLevel(setback.item, problem_.components[setback.item].levels[setback.state]);
            continue;
        }
        for (const ComponentIndex member : members_[setback.item - problem_.components.size()]) {
            flow_.setLevel(member, problem_.components[member].levels.front());
        }
    }
    return flow_.augment(demand_) >= demand_;
}

std::vector<Setback> FailureModel::threats() const {
    const auto isExposed = [&](ComponentIndex c) {
        return flow_.load(c) > problem_.components[c].levels.front();
    };
    std::vector<Setback> found;
    const auto componentCount = static_cast<ComponentIndex>(problem_.components.size());
    for (ComponentIndex c = 0; c < componentCount; ++c) {
        if (!isExposed(c)) continue;
        const std::vector<Level>& levels = problem_.components[c].levels;
        found.push_back({c, static_cast<StateIndex>(std::ranges::lower_bound(levels, flow_.load(c)) -
                                                    levels.begin() - 1)});
    }
    for (int risk = 0; risk < std::ssize(members_); ++risk) {
        if (network_.riskGroups[risk].probability > 0 && std::ranges::any_of(members_[risk], isExposed))
            found.push_back({componentCount + risk, 0});
    }
    return found;
}

Probability FailureModel::probabilityOf(const Setbacks& setbacks) const {
    Probability product = 1;
    for (const Setback setback : setbacks) {
        if (isRisk(setback)) {
            product *= network_.riskGroups[setback.item - problem_.components.size()].probability;
        } else {
            const std::vector<Probability>& probabilities = problem_.components[setback.item].probabilities;
            product *= std::accumulate(probabilities.begin(), probabilities.begin() + setback.state + 1, 0.0);
        }
    }
    return product;
}

Failure FailureModel::describe(const Setbacks& setbacks) {
    meetsDemand(setbacks);
    Failure failure{.probability = probabilityOf(setbacks), .flow = problem_.capacity(flow_.value())};
    for (const Setback setback : setbacks) {
        if (isRisk(setback)) {
            failure.risks.push_back(network_.riskGroups[setback.item - problem_.components.size()].name);
        } else {
            const Component& component = problem_.components[setback.item];
            failure.causes.push_back(
                {{component.ref, component.id}, problem_.capacity(component.levels[setback.state])});
        }
    }
    for (const ComponentIndex c : graph::cutAround(problem_, flow_.sourceSide(), false)) {
        if (problem_.components[c].ref.kind != ComponentKind::Demand)
            failure.bottleneck.push_back({problem_.components[c].ref, problem_.components[c].id});
    }
    failure.words = wordsFor(failure, true);
    failure.described = wordsFor(failure, false);
    return failure;
}

Message FailureModel::wordsFor(const Failure& failure, bool byId) const {
    std::vector<Message> parts;
    parts.reserve(failure.risks.size() + failure.causes.size());
    for (const std::string& risk : failure.risks) parts.push_back(Text::tr("%1 strikes", risk));
    for (const Failure::Cause& cause : failure.causes) {
        const bool isNode = cause.place.ref.kind == ComponentKind::Node;
        const std::string& id =
            isNode ? displayName(*std::ranges::find(network_.nodes, NodeId{cause.place.ref.id}, &Node::id))
                   : cause.place.id;
        const Message name = byId ? Text::verbatim(id) : flowrel::describe(cause.place.ref);
        if (cause.capacity.value == 0) {
            parts.push_back(Text::tr("%1 down", name));
        } else if (!byId) {
            parts.push_back(network_.unit.empty()
                                ? Text::tr("%1 down to %2", name, cause.capacity)
                                : Text::tr("%1 down to %2 %3", name, cause.capacity, network_.unit));
        } else {
            parts.push_back(network_.unit.empty()
                                ? Text::tr("%1 at %2", name, cause.capacity)
                                : Text::tr("%1 at %2 %3", name, cause.capacity, network_.unit));
        }
    }
    if (parts.empty()) return Text::tr("nothing degraded: the intact network falls short");
    Message words = parts.front();
    for (std::size_t i = 1; i < parts.size(); ++i) {
        words = i + 1 < parts.size() ? Text::tr("%1, %2", words, parts[i])
                                     : Text::tr("%1 and %2", words, parts[i]);
    }
    return words;
}

}  // namespace flowrel::studies
