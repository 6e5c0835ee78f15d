#include "app/document/map_edits.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <unordered_map>

#include "app/document/arrange.h"
#include "app/formats/geo/projection.h"
#include "flowrel/message.h"

namespace flowrel {

/// Renaming or deleting moves nothing, so nodes are known by their places and not by their names or order.
using Placings = std::set<std::tuple<double, double, std::optional<Location>>>;

static Placings placingsIn(const Network& network) {
    Placings placings;
    for (const Node& node : network.nodes) {
        if (node.position) placings.emplace(node.position->x, node.position->y, node.location);
    }
    return placings;
}

void followPositions(const Network& before, Network& after) {
    const std::optional<Projection> projection = shownProjection(after);
    if (!projection || (before.geography && before.geography != after.geography)) return;
    std::optional<Placings> placings;
    std::unordered_map<NodeId, Point> shifts;
    for (std::size_t i = 0; i < after.nodes.size(); ++i) {
        Node& node = after.nodes[i];
        if (!node.position) continue;
        const Node* old = i < before.nodes.size() ? &before.nodes[i] : nullptr;
        if (old != nullptr && old->position == node.position) {
            if (old->id == node.id && node.location && old->location != node.location)
                node.position = projection->toDrawing(*node.location);
            continue;
        }
        if (!placings) placings = placingsIn(before);
        if (placings->contains({node.position->x, node.position->y, node.location})) continue;
        if (node.location) {
            const Point was = projection->toDrawing(*node.location);
            const Point shift{node.position->x - was.x, node.position->y - was.y};
            // One that is pasted back where it was keeps all its digits.
            if (std::hypot(shift.x, shift.y) < 0.002) continue;
            shifts[node.id] = shift;
        }
        node.location = projection->toLocation(*node.position);
    }
    for (Arc& arc : after.arcs) {
        if (arc.bends.empty() || !shifts.contains(arc.from) || !shifts.contains(arc.to)) continue;
        for (Location& bend : arc.bends) {
            const Point was = projection->toDrawing(bend);
            bend = projection->toLocation({was.x + shifts[arc.from].x, was.y + shifts[arc.from].y});
        }
    }
}

void leaveMap(Network& network) {
    if (network.geography) network.geography->isSchematic = true;
}

void returnToMap(Network& network) {
    if (!network.geography) return;
    network.geography->isSchematic = false;
    const Projection projection(*network.geography);
    for (Node& node : network.nodes)
        node.position = node.location ? std::optional(projection.toDrawing(*node.location)) : std::nullopt;
    placeMissingNodes(network);
    separateStackedNodes(network);
}

void addDrawnHazard(Network& network, const Outline& outline, const std::string& name) {
    RiskGroup risk{name, 0.001, touchedBy(network, outline, false)};
    if (risk.members.empty())
        throw InputError(Text::tr("The area touches nothing. Drag all the way round some arcs."));
    if (const std::optional<Projection> projection = shownProjection(network)) {
        for (const std::vector<Point>& ring : outline)
            std::ranges::transform(ring, std::back_inserter(risk.area.emplace_back()),
                                   [&](Point point) { return projection->toLocation(point); });
    }
    network.riskGroups.push_back(std::move(risk));
}

}  // namespace flowrel
