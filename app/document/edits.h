// Changes to a network that keep it consistent: whatever names a renamed or deleted item follows it.
// Run them inside Document::edit(). Those that can refuse throw InputError.
#pragma once

#include <optional>
#include <string>

#include "app/document/document.h"

namespace flowrel {

const Node* findNode(const Network& network, const NodeId& id);
const Arc* findArc(const Network& network, const ArcId& id);
bool isSource(const Network& network, const NodeId& node);
bool isSink(const Network& network, const NodeId& node);

/// The arcs among the items, and those of the nodes and of their sources that have states.
std::vector<ComponentRef> componentsIn(const Network& network, const Selection& items);

NodeId addNode(Network& network, Point position);
/// Adds `arc` under a new id.
ArcId addArc(Network& network, Arc arc);
/// A node takes its arcs and roles with it.
void removeItems(Network& network, const Selection& items);

void renameNode(Network& network, const NodeId& id, const std::string& name);
void renameArc(Network& network, const ArcId& id, const std::string& name);

/// Puts an edited item in the place of the one at `index`, which it may rename or move.
/// An arc's rating and its states follow each other.
void replaceItem(Network& network, std::size_t index, const Node& node);
void replaceItem(Network& network, std::size_t index, const Arc& arc);
void replaceItem(Network& network, std::size_t index, const Source& source);
void replaceItem(Network& network, std::size_t index, const Sink& sink);
void replaceItem(Network& network, std::size_t index, const VectorSystem::Element& element);

void changeNodes(Network& network, const std::set<NodeId>& nodes, const std::function<void(Node&)>& change);
void changeArcs(Network& network, const std::set<ArcId>& arcs, const std::function<void(Arc&)>& change);
/// Changes the list of sources, whose names may depend on their order, and keeps references to them.
/// `change` gives false to remove a source.
void changeSources(Network& network, const std::function<bool(std::size_t, Source&)>& change);

void setSources(Network& network, const std::set<NodeId>& nodes, bool wanted);
/// A new sink takes the demand of the last one.
void setSinks(Network& network, const std::set<NodeId>& nodes, bool wanted);

/// Takes a study's changed copy of the network, but keeps what has been moved, written or pinned since.
void adoptProposal(Network& network, Network proposal);
/// Several sinks share it in proportion to their demands, to six digits of the total.
void setTotalDemand(Network& network, Capacity total);

/// The items as a network of their own, with their roles, the arcs among the nodes and the arcs' ends.
Network fragmentOf(const Network& network, const Selection& items);
/// Adds a fragment, moved by `offset`, renaming what would clash. Gives the new items.
Selection insertFragment(Network& network, Network fragment, Point offset);

/// Of a size that suits the network's demand.
void addStore(Network& network, const NodeId& node);
/// With no demand, the pair's entries go.
void setTraffic(Network& network, const NodeId& from, const NodeId& to, std::optional<Capacity> demand);
void renameProfile(Network& network, const ProfileId& id, const std::string& name);
/// What followed it then follows none.
void removeProfile(Network& network, const ProfileId& id);

}  // namespace flowrel
