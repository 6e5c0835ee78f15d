// Where nodes lie in the drawing.
#pragma once

#include <set>
#include <utility>
#include <vector>

#include "flowrel/network.h"

namespace flowrel {

/// The length of an arc in a drawing made by hand or by a layout.
constexpr double usualArcLength = 160;

/// The ends of each arc as indices of nodes; -1 for an end that names no node.
std::vector<std::pair<int, int>> arcEnds(const Network& network);
/// The median length of the arcs whose ends lie apart, or usualArcLength.
double typicalArcLength(const Network& network);
/// How many arcs, in either direction, each node is from the first source of its part of the network.
std::vector<int> depthsFromSources(const Network& network);

/// Gives each node that lacks a position a free one near its neighbours.
void placeMissingNodes(Network& network);
/// Moves apart nodes that lie on the same spot, as sites in one city do.
void separateStackedNodes(Network& network);

enum class Axis { X, Y };
enum class Alignment { Low, Middle, High };

void placeNodes(Network& network, const std::map<NodeId, Point>& places);
void moveNodes(Network& network, const std::set<NodeId>& nodes, Point offset);
void alignNodes(Network& network, const std::set<NodeId>& nodes, Axis axis, Alignment side);
/// Spaces the nodes evenly between the two outermost.
void distributeNodes(Network& network, const std::set<NodeId>& nodes, Axis axis);
Point snapped(Point point, double step);

}  // namespace flowrel
