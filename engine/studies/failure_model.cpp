#include "engine/studies/failure_model.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "engine/model/components.h"

namespace flowrel::studies {

Problem problemOfFailures(Study& study) {
    if (!study.network().scenarios.empty())
        study.warn(Text::tr("These figures use the sinks' own demands, not the scenarios."));
    return study.problem(study.network());
}

FailureModel::FailureModel(const Network& network, const Problem& problem, Run& run)
    : network_(network), problem_(problem), trial_(makeTrial(network, problem, run)) {
    std::map<ComponentRef, ComponentIndex> indexOf;
    for (const Component& component : problem_.components) indexOf.emplace(component.ref, indexOf.size());
    for (const RiskGroup& group : network_.riskGroups) {
        std::vector<ComponentIndex>& members = members_.emplace_back();
        for (const ComponentRef& member : group.members) members.push_back(indexOf.at(member));
    }
}

bool FailureModel::meetsDemand(const Setbacks& setbacks) {
    std::vector<Degraded> degraded;
    for (const Setback setback : setbacks) {
        if (!isRisk(setback)) {
            degraded.push_back({setback.item, setback.state});
            continue;
        }
        for (const ComponentIndex member : members_[setback.item - problem_.components.size()])
            degraded.push_back({member, 0});
    }
    return trial_->meetsDemand(degraded);
}

std::vector<Setback> FailureModel::threats() {
    const StateVector needed = trial_->statesNeeded();
    const auto isExposed = [&](ComponentIndex c) { return needed[c] > 0; };
    std::vector<Setback> found;
    const auto componentCount = static_cast<ComponentIndex>(problem_.components.size());
    for (ComponentIndex c = 0; c < componentCount; ++c) {
        const StateIndex lowest = problem_.can(Ability::Monotone) ? std::max(0, needed[c] - 1) : 0;
        for (StateIndex state = lowest; state < needed[c]; ++state) found.push_back({c, state});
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
            product *=
                std::accumulate(probabilities.begin() + (problem_.can(Ability::Monotone) ? 0 : setback.state),
                                probabilities.begin() + setback.state + 1, 0.0);
        }
    }
    return product;
}

Failure FailureModel::describe(const Setbacks& setbacks) {
    meetsDemand(setbacks);
    const StateTrial::Outcome outcome = trial_->outcome();
    Failure failure{.probability = probabilityOf(setbacks), .flow = outcome.flow};
    for (const Setback setback : setbacks) {
        if (isRisk(setback)) {
            failure.risks.push_back(network_.riskGroups[setback.item - problem_.components.size()].name);
        } else {
            const Component& component = problem_.components[setback.item];
            failure.causes.push_back(
                {{component.ref, component.id}, problem_.capacity(component.levels[setback.state])});
        }
    }
    for (const ComponentIndex c : outcome.bottleneck) {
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
