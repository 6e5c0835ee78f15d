#include "app/formats/geo/hazard_area.h"

#include <algorithm>
#include <limits>
#include <unordered_map>

#include "app/formats/geo/projection.h"
#include "app/formats/geo/segment_index.h"

namespace flowrel {
namespace {

class Region {
public:
    explicit Region(const Outline& outline) : edges_(edgesOf(outline)), index_(edges_) {}

    [[nodiscard]] bool touches(const std::vector<Point>& line) const {
        for (std::size_t i = 0; i < line.size(); ++i) {
            const Segment piece{line[i == 0 ? 0 : i - 1], line[i]};
            if (std::ranges::any_of(index_.near(piece, 1e-6),
                                    [&](std::size_t edge) { return piece.meets(edges_[edge]); }))
                return true;
        }
        return !line.empty() && holds(line.front());
    }

private:
    static std::vector<Segment> edgesOf(const Outline& outline) {
        std::vector<Segment> edges;
        for (const std::vector<Point>& ring : outline) {
            for (std::size_t i = 0; i < ring.size(); ++i)
                edges.push_back({ring[i], ring[(i + 1) % ring.size()]});
        }
        return edges;
    }

    [[nodiscard]] bool holds(Point point) const {
        const auto crossesRay = [&](std::size_t edge) {
            const auto [start, end] = edges_[edge];
            return (start.y > point.y) != (end.y > point.y) &&
                   point.x < start.x + (point.y - start.y) / (end.y - start.y) * (end.x - start.x);
        };
        return std::ranges::count_if(index_.near({point, {std::numeric_limits<double>::max(), point.y}}, 0),
                                     crossesRay) %
                   2 ==
               1;
    }

    std::vector<Segment> edges_;
    SegmentIndex index_;
};

}  // namespace

std::vector<ComponentRef> touchedBy(const Network& network, const Outline& outline, bool byLocations) {
    const Region region(outline);
    const Projection projection(network.geography.value_or(Geography()));
    std::unordered_map<NodeId, Point> places;
    for (const Node& node : network.nodes) {
        if (byLocations && node.location) places[node.id] = projection.toDrawing(*node.location);
        if (!byLocations && node.position) places[node.id] = *node.position;
    }
    const bool hasBends = byLocations || shownProjection(network);
    std::vector<ComponentRef> members;
    for (const Arc& arc : network.arcs) {
        std::vector<Point> line;
        if (places.contains(arc.from)) line.push_back(places.at(arc.from));
        for (std::size_t i = 0; hasBends && i < arc.bends.size(); ++i)
            line.push_back(projection.toDrawing(arc.bends[i]));
        if (places.contains(arc.to)) line.push_back(places.at(arc.to));
        if (region.touches(line)) members.push_back({ComponentKind::Arc, arc.id.value});
    }
    const auto isInside = [&](const NodeId& node) {
        return places.contains(node) && region.touches({places.at(node)});
    };
    for (const Node& node : network.nodes) {
        if (!node.states.empty() && isInside(node.id))
            members.push_back({ComponentKind::Node, node.id.value});
    }
    const std::vector<std::string> names = sourceNames(network);
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (!network.sources[i].states.empty() && isInside(network.sources[i].node))
            members.push_back({ComponentKind::Source, names[i]});
    }
    return members;
}

}  // namespace flowrel
