// Finding and naming the parts of a network.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

struct NamedComponent {
    ComponentRef ref;
    std::string id;  ///< Unique among components: "node:" or "source:" is put before one that would clash.
    const Distribution* states = nullptr;  ///< Inside the network.
    std::optional<double> repairHours;
    const Transitions* transitions = nullptr;
    ProfileId profile;
};

/// The arcs in order, then the nodes and the sources that have states; or a vector system's components.
std::vector<NamedComponent> componentsOf(const Network& network);

struct NamedDemand {
    std::string id;
    double amount = 0;  ///< 0 where a sink has none.
    ProfileId profile;
};

/// What is asked of the network: the sinks, and then the traffic.
std::vector<NamedDemand> demandsOf(const Network& network);

/// The states of a component, or null if the network has no such component. Linear time.
Distribution* statesOf(Network& network, const ComponentRef& component);
const Distribution* statesOf(const Network& network, const ComponentRef& component);

std::string_view componentKindName(ComponentKind kind);  ///< "arc", "node", "source", "demand", "component".
/// "Arc a1". Where it stands inside another message, a view may put the user's name for it in its place.
Message describe(const ComponentRef& component);

/// Whether something can fail, and all that can has a repair time or transitions.
bool hasRepairData(const Network& network);

/// The label, or else the id.
const std::string& displayName(const Node& node);

/// The node with this id, else the only one with this label. Throws InputError.
NodeId resolveNode(const Network& network, const std::string& idOrLabel);

/// The sum of the sinks' demands and the traffic, exact in decimal; none if there are none or a sink lacks
/// one.
std::optional<Capacity> totalDemand(const Network& network);

/// Makes every node that holds no source a sink. Sinks that exist keep their demands.
void makeOtherNodesSinks(Network& network, Capacity demand);

/// Swaps its ends.
void reverse(Arc& arc);

}  // namespace flowrel
