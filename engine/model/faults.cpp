#include "engine/model/faults.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_set>

#include "engine/model/attribute_faults.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/model/profiles.h"

namespace flowrel {
namespace {

bool isAmount(Capacity capacity) {
    return capacity.value >= 0 && std::isfinite(capacity.value);
}

class FaultFinder {
public:
    explicit FaultFinder(const Network& network) : network_(network) {}

    std::vector<Finding> find() && {
        if (network_.system) {
            checkSystem(*network_.system);
        } else {
            checkGraph();
            checkSources();
            checkSinks();
            checkTraffic();
            checkCommodities();
            checkScenarios();
        }
        checkComponents();
        std::ranges::move(findAttributeFaults(network_), std::back_inserter(findings_));
        std::ranges::move(findTimeFaults(network_), std::back_inserter(findings_));
        return std::move(findings_);
    }

private:
    void error(Message message) { findings_.push_back({Severity::Error, std::move(message)}); }

    void blame(const ComponentRef& component, const Message& clause, Severity severity = Severity::Error) {
        findings_.push_back({severity, Text::tr("%1: %2.", describe(component), clause), component});
    }

    void requireUnique(std::unordered_set<std::string>& taken, const ComponentRef& component) {
        if (!taken.insert(component.id).second) blame(component, Text::tr("its id is used twice"));
    }

    void requireNode(const ComponentRef& component, const NodeId& node) {
        if (!nodes_.contains(node.value)) blame(component, Text::tr("there is no node \"%1\"", node));
    }

    void checkGraph() {
        for (const Node& node : network_.nodes) requireUnique(nodes_, {ComponentKind::Node, node.id.value});
        std::unordered_set<std::string> arcs;
        for (const Arc& arc : network_.arcs) {
            const ComponentRef ref{ComponentKind::Arc, arc.id.value};
            requireUnique(arcs, ref);
            requireNode(ref, arc.from);
            if (arc.to != arc.from) requireNode(ref, arc.to);
        }
    }

    [[nodiscard]] bool needsTerminals() const { return network_.traffic.empty() || !network_.sinks.empty(); }

    void checkSources() {
        if (network_.sources.empty() && needsTerminals()) error(Text::tr("The network has no source."));
        std::unordered_set<std::string> taken;
        const std::vector<std::string> names = sourceNames(network_);
        for (std::size_t i = 0; i < names.size(); ++i) {
            requireUnique(taken, {ComponentKind::Source, names[i]});
            requireNode({ComponentKind::Source, names[i]}, network_.sources[i].node);
            supplied_.insert(network_.sources[i].node);
        }
    }

    [[nodiscard]] bool scenariosGiveDemand(const NodeId& node) const {
        return !network_.scenarios.empty() && std::ranges::all_of(network_.scenarios, [&](const Scenario& s) {
            return s.demands.contains(node);
        });
    }

    void checkSinks() {
        if (network_.sinks.empty() && network_.traffic.empty()) error(Text::tr("The network has no sink."));
        for (const Sink& sink : network_.sinks) {
            const ComponentRef ref{ComponentKind::Demand, sink.node.value};
            if (!sinks_.insert(sink.node).second) blame(ref, Text::tr("its node is a sink twice"));
            requireNode(ref, sink.node);
            const bool needsDemand =
                network_.sinks.size() > 1 || !network_.traffic.empty() || !network_.scenarios.empty();
            if (sink.demand && !isAmount(*sink.demand)) {
                blame(ref, Text::tr("its demand %1 is not a finite number of 0 or more", *sink.demand));
            } else if (!sink.demand && needsDemand && !scenariosGiveDemand(sink.node)) {
                blame(ref, Text::tr("it has no demand"));
            }
        }
        for (const Node& node : network_.nodes) {
            if (!node.transit && !node.states.empty() && supplied_.contains(node.id) &&
                sinks_.contains(node.id)) {
                blame({ComponentKind::Node, node.id.value},
                      Text::tr(
                          "a node that has states and passes nothing on cannot be both a source and a sink"));
            }
        }
    }

    void checkTraffic() {
        if (network_.budget && !isAmount({*network_.budget}))
            error(Text::tr("The budget must be a finite number of 0 or more."));
        std::unordered_set<std::string> taken;
        for (const Traffic& entry : network_.traffic) {
            const auto fault = [&](const Message& clause) {
                error(Text::tr("Traffic %1: %2.", entry.id, clause));
            };
            if (!taken.insert(entry.id.value).second) fault(Text::tr("its id is used twice"));
            for (const NodeId& end : {entry.from, entry.to}) {
                if (!nodes_.contains(end.value)) fault(Text::tr("there is no node \"%1\"", end));
            }
            if (entry.from == entry.to) fault(Text::tr("it starts and ends at the same node"));
            if (!isAmount(entry.demand))
                fault(Text::tr("its demand %1 is not a finite number of 0 or more", entry.demand));
            if (entry.maxLength && !(*entry.maxLength >= 0))
                fault(Text::tr("its longest path must be 0 or more"));
        }
    }

    void checkCommodities() {
        if (network_.commodities.empty()) return;
        if (network_.sources.size() > 1 || network_.sinks.size() > 1) {
            error(Text::tr("Commodities need just one source and one sink."));
        }
        if (!network_.scenarios.empty())
            error(Text::tr("Commodities cannot be combined with demand scenarios."));
        for (const Sink& sink : network_.sinks) {
            if (sink.demand.value_or(Capacity()).value > 0)
                blame({ComponentKind::Demand, sink.node.value},
                      Text::tr("its demand of %1 is not used, since the commodities say what is asked",
                               *sink.demand),
                      Severity::Warning);
        }
        for (const Commodity& commodity : network_.commodities) {
            if (!isAmount(commodity.weight) || commodity.weight.value == 0 || commodity.demand < 0) {
                error(Text::tr("Commodity %1 needs a weight above 0 and a demand of 0 or more.",
                               commodity.name));
            }
        }
    }

    void checkScenarios() {
        if (network_.scenarios.empty()) return;
        Distribution weights;
        for (const Scenario& scenario : network_.scenarios) {
            weights.push_back({{}, scenario.probability});
            for (const auto& [node, demand] : scenario.demands) {
                if (!sinks_.contains(node)) {
                    error(Text::tr("Scenario %1 gives a demand to %2, which is not a sink.", weights.size(),
                                   node));
                } else if (!isAmount(demand)) {
                    error(Text::tr(
                        "Scenario %1 gives %2 the demand %3, which is not a finite number of 0 or more.",
                        weights.size(), node, demand));
                }
            }
        }
        if (auto finding = checkSum(Text::tr("The table of scenarios"), weights))
            findings_.push_back(*finding);
    }

    static std::optional<Finding> checkSum(const Message& owner, const Distribution& states) {
        if (const auto fault = faultOf(states))
            return Finding{Severity::Error, Text::tr("%1: %2.", owner, *fault)};
        const Probability total = totalProbability(states);
        if (std::abs(total - 1) <= quietSumTolerance) return std::nullopt;
        return Finding{Severity::Warning,
                       Text::tr("%1: its probabilities sum to %2, and are rescaled to 1.", owner, total)};
    }

    void checkComponents() {
        std::map<ComponentRef, const Distribution*> known;
        for (const NamedComponent& component : componentsOf(network_)) {
            if (!network_.riskGroups.empty()) known.emplace(component.ref, component.states);
            if (auto finding = checkSum(describe(component.ref), *component.states)) {
                finding->cause = component.ref;
                findings_.push_back(*finding);
            }
        }
        for (const RiskGroup& group : network_.riskGroups) {
            if (!(group.probability >= 0 && group.probability <= 1)) {
                error(Text::tr("Shared risk %1: its probability %2 is not between 0 and 1.", group.name,
                               group.probability));
            }
            if (group.members.empty())
                findings_.push_back(
                    {Severity::Warning,
                     Text::tr("Shared risk %1 has no members, so it changes nothing.", group.name)});
            for (const ComponentRef& member : group.members) {
                if (const auto states = known.find(member); states != known.end()) {
                    if (lowestCapacity(*states->second) < highestCapacity(*states->second)) continue;
                    findings_.push_back({Severity::Warning,
                                         Text::tr("Shared risk %1 cannot harm “%2”, which has no lower state "
                                                  "to drop to. Give it one.",
                                                  group.name, describe(member)),
                                         member});
                    continue;
                }
                error(
                    Text::tr("Shared risk %1: its member \"%2\" does not exist, or has no states to drop to.",
                             group.name, describe(member)));
            }
        }
    }

    void checkSystem(const VectorSystem& system) {
        if (!network_.nodes.empty() || !network_.arcs.empty() || !network_.scenarios.empty() ||
            !network_.commodities.empty()) {
            error(Text::tr(
                "A system given by its vectors cannot also have nodes, arcs, commodities or scenarios."));
        }
        if (system.components.empty()) error(Text::tr("The system has no components."));
        std::unordered_set<std::string> taken;
        for (const auto& element : system.components)
            requireUnique(taken, {ComponentKind::Element, element.id});
        for (std::size_t i = 0; i < system.vectors.size(); ++i) {
            const std::vector<Capacity>& vector = system.vectors[i];
            if (vector.size() != system.components.size()) {
                error(Text::tr("Vector %1 has %2 entries, but there are %3 components.", i + 1, vector.size(),
                               system.components.size()));
            } else if (!std::ranges::all_of(vector, [](Capacity entry) { return entry.value >= 0; })) {
                error(Text::tr("Vector %1 has an entry that is not 0 or more.", i + 1));
            }
        }
    }

    const Network& network_;
    std::vector<Finding> findings_;
    std::unordered_set<std::string> nodes_;
    std::unordered_set<NodeId> supplied_;
    std::unordered_set<NodeId> sinks_;
};

}  // namespace

std::vector<Finding> findFaults(const Network& network) {
    return FaultFinder(network).find();
}

}  // namespace flowrel
