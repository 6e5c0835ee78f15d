#include "engine/model/attribute_faults.h"

#include <cmath>

#include "engine/model/attributes.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/model/transitions.h"

namespace flowrel {
namespace {

std::optional<Message> rangeFault(const Attribute& attribute, double number) {
    if (!std::isfinite(number)) return Text::tr("its “%1” is not a finite number", attribute.title);
    if (number <= 0 && attribute.is(Trait::Positive))
        return Text::tr("its “%1” is %2, and must be above 0", attribute.title, number);
    if (number < 0 && !attribute.is(Trait::Signed))
        return Text::tr("its “%1” is %2, and must be 0 or more", attribute.title, number);
    return {};
}

/// The first one, as a clause.
template <typename Item>
std::optional<Message> attributeFault(const Item& item) {
    std::optional<Message> fault;
    forEachAttribute<Item>([&]<typename Value>(const Attribute& attribute, Value Item::*member) {
        if constexpr (std::is_same_v<Value, std::optional<double>>) {
            if (!fault && item.*member) fault = rangeFault(attribute, *(item.*member));
        }
    });
    if constexpr (requires { item.transitions; }) {
        if (!item.transitions.empty() && item.repairHours)
            return Text::tr("it has both a repair time and transitions; keep one of them");
        if (!fault) return faultOf(item.transitions);
    }
    return fault;
}

template <typename Item>
std::optional<Message> profileFault(const Item& item) {
    if constexpr (requires { item.profile, item.states; }) {
        if (!item.profile.value.empty() && item.states.empty())
            return Text::tr("it follows a profile, but has no capacity to multiply");
    }
    return {};
}

/// A finding for each node, arc, source, sink or element of which `faultIn` gives a clause.
template <typename FaultIn>
std::vector<Finding> blameItems(const Network& network, Severity severity, const FaultIn& faultIn) {
    std::vector<Finding> findings;
    const auto check = [&](const auto& item, ComponentKind kind, const std::string& id) {
        if (const std::optional<Message> clause = faultIn(item)) {
            const ComponentRef ref{kind, id};
            findings.push_back({severity, Text::tr("%1: %2.", describe(ref), *clause), ref});
        }
    };
    for (const Arc& arc : network.arcs) check(arc, ComponentKind::Arc, arc.id.value);
    for (const Node& node : network.nodes) check(node, ComponentKind::Node, node.id.value);
    const std::vector<std::string> names = sourceNames(network);
    for (std::size_t i = 0; i < names.size(); ++i) check(network.sources[i], ComponentKind::Source, names[i]);
    for (const Sink& sink : network.sinks) check(sink, ComponentKind::Demand, sink.node.value);
    if (network.system) {
        for (const auto& element : network.system->components)
            check(element, ComponentKind::Element, element.id);
    }
    return findings;
}

}  // namespace

std::vector<Finding> findAttributeFaults(const Network& network) {
    std::vector<Finding> findings = blameItems(network, Severity::Error, [](const auto& item) {
        const std::optional<Message> fault = attributeFault(item);
        return fault ? fault : profileFault(item);
    });
    for (const RiskGroup& group : network.riskGroups) {
        if (const auto clause = attributeFault(group))
            findings.push_back({Severity::Error, Text::tr("Shared risk %1: %2.", group.name, *clause)});
    }
    return findings;
}

std::vector<Finding> findStrayTransitions(const Network& network) {
    return blameItems(network, Severity::Warning, [](const auto& item) -> std::optional<Message> {
        if constexpr (requires { item.transitions; }) {
            if (!item.transitions.empty() && !faultOf(item.transitions))
                return disagreement(item.transitions, item.states);
        }
        return {};
    });
}

}  // namespace flowrel
