#include "app/document/arrange.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>

namespace flowrel {
namespace {

using Neighbours = std::vector<std::vector<int>>;

Neighbours neighboursIn(const Network& network) {
    Neighbours neighbours(network.nodes.size());
    for (const auto& [from, to] : arcEnds(network)) {
        if (from < 0 || to < 0 || from == to) continue;
        neighbours[from].push_back(to);
        neighbours[to].push_back(from);
    }
    return neighbours;
}

/// The point `turn` steps along a sunflower spiral, whose points are about `gap` apart.
Point onSpiral(Point centre, int turn, double gap) {
    constexpr double goldenAngle = 2.399963;
    const double radius = gap * std::sqrt(turn);
    return {centre.x + radius * std::cos(turn * goldenAngle),
            centre.y + radius * std::sin(turn * goldenAngle)};
}

/// Finds spots that keep a gap from all those taken.
class FreeSpots {
public:
    explicit FreeSpots(double gap) : gap_(gap) {}

    void take(Point point) { taken_.insert(cell(point)); }

    Point takeNear(Point wanted) {
        int& turn = turns_[cell(wanted)];
        const int lastTurn = turn + 1000;
        while (turn < lastTurn && isCrowded(onSpiral(wanted, turn, gap_))) ++turn;
        const Point spot = onSpiral(wanted, turn, gap_);
        take(spot);
        return spot;
    }

private:
    using Cell = std::pair<double, double>;

    [[nodiscard]] Cell cell(Point point) const {
        return {std::floor(point.x / gap_), std::floor(point.y / gap_)};
    }

    [[nodiscard]] bool isCrowded(Point point) const {
        const Cell centre = cell(point);
        for (int i = 0; i < 9; ++i) {
            const int row = i / 3 - 1;
            if (taken_.contains({centre.first + i % 3 - 1, centre.second + row})) return true;
        }
        return false;
    }

    double gap_;
    std::set<Cell> taken_;
    std::map<Cell, int> turns_;
};

std::optional<Point> centreOfPlaced(const Network& network, const std::vector<int>& nodes) {
    Point sum;
    int count = 0;
    for (const int node : nodes) {
        if (const std::optional<Point>& place = network.nodes[node].position) {
            sum = {sum.x + place->x, sum.y + place->y};
            ++count;
        }
    }
    if (count == 0) return {};
    return Point{sum.x / count, sum.y / count};
}

/// Parts with no placed node at all go in columns by depth, below the rest.
void placeInColumns(Network& network, double spacing) {
    std::optional<Point> corner;
    for (const Node& node : network.nodes) {
        if (!node.position) continue;
        const Point known = corner.value_or(*node.position);
        corner = Point{std::min(known.x, node.position->x), std::max(known.y, node.position->y + spacing)};
    }
    const Point origin = corner.value_or(Point{});
    const std::vector<int> depths = depthsFromSources(network);
    std::map<int, int> heights;
    for (std::size_t i = 0; i < depths.size(); ++i) {
        if (network.nodes[i].position) continue;
        network.nodes[i].position =
            Point{origin.x + depths[i] * spacing, origin.y + heights[depths[i]]++ * spacing * 0.75};
    }
}

std::vector<double*> coordinatesOf(Network& network, const std::set<NodeId>& nodes, Axis axis) {
    std::vector<double*> values;
    for (Node& node : network.nodes) {
        if (node.position && nodes.contains(node.id)) {
            values.push_back(axis == Axis::X ? &node.position->x : &node.position->y);
        }
    }
    std::ranges::stable_sort(values, {}, [](const double* value) { return *value; });
    return values;
}

}  // namespace

std::vector<std::pair<int, int>> arcEnds(const Network& network) {
    std::unordered_map<NodeId, int> indices;
    for (int i = 0; i < std::ssize(network.nodes); ++i) indices.emplace(network.nodes[i].id, i);
    const auto indexOf = [&](const NodeId& id) {
        const auto found = indices.find(id);
        return found == indices.end() ? -1 : found->second;
    };
    std::vector<std::pair<int, int>> ends;
    ends.reserve(network.arcs.size());
    for (const Arc& arc : network.arcs) ends.emplace_back(indexOf(arc.from), indexOf(arc.to));
    return ends;
}

double typicalArcLength(const Network& network) {
    std::vector<double> lengths;
    for (const auto& [from, to] : arcEnds(network)) {
        if (from < 0 || to < 0) continue;
        const std::optional<Point>& first = network.nodes[from].position;
        const std::optional<Point>& second = network.nodes[to].position;
        if (first && second && *first != *second) {
            lengths.push_back(std::hypot(first->x - second->x, first->y - second->y));
        }
    }
    if (lengths.empty()) return usualArcLength;
    const auto middle = lengths.begin() + lengths.size() / 2;
    std::ranges::nth_element(lengths, middle);
    return *middle;
}

std::vector<int> depthsFromSources(const Network& network) {
    const Neighbours neighbours = neighboursIn(network);
    std::set<NodeId> sources;
    for (const Source& source : network.sources) sources.insert(source.node);
    std::vector<int> depths(network.nodes.size(), -1);
    for (const bool sourcesOnly : {true, false}) {
        for (int start = 0; start < std::ssize(depths); ++start) {
            if (depths[start] >= 0 || (sourcesOnly && !sources.contains(network.nodes[start].id))) continue;
            depths[start] = 0;
            std::vector<int> queue{start};
            for (std::size_t head = 0; head < queue.size(); ++head) {
                for (const int next : neighbours[queue[head]]) {
                    if (depths[next] >= 0) continue;
                    depths[next] = depths[queue[head]] + 1;
                    queue.push_back(next);
                }
            }
        }
    }
    return depths;
}

void placeMissingNodes(Network& network) {
    if (std::ranges::all_of(network.nodes, [](const Node& node) { return node.position.has_value(); }))
        return;
    const double spacing = typicalArcLength(network);
    const Neighbours neighbours = neighboursIn(network);
    FreeSpots spots(spacing / 3);
    std::vector<int> queue;
    for (int i = 0; i < std::ssize(network.nodes); ++i) {
        if (const std::optional<Point>& place = network.nodes[i].position) {
            spots.take(*place);
            queue.push_back(i);
        }
    }
    for (std::size_t head = 0; head < queue.size(); ++head) {
        for (const int next : neighbours[queue[head]]) {
            if (network.nodes[next].position) continue;
            network.nodes[next].position =
                spots.takeNear(centreOfPlaced(network, neighbours[next]).value_or(Point{}));
            queue.push_back(next);
        }
    }
    placeInColumns(network, spacing);
}

void separateStackedNodes(Network& network) {
    const double gap = typicalArcLength(network) / 4;
    std::map<std::pair<double, double>, int> counts;
    for (Node& node : network.nodes) {
        if (node.position)
            node.position = onSpiral(*node.position, counts[{node.position->x, node.position->y}]++, gap);
    }
}

void placeNodes(Network& network, const std::map<NodeId, Point>& places) {
    for (Node& node : network.nodes) {
        if (places.contains(node.id)) node.position = places.at(node.id);
    }
}

void moveNodes(Network& network, const std::set<NodeId>& nodes, Point offset) {
    for (double* x : coordinatesOf(network, nodes, Axis::X)) *x += offset.x;
    for (double* y : coordinatesOf(network, nodes, Axis::Y)) *y += offset.y;
}

void alignNodes(Network& network, const std::set<NodeId>& nodes, Axis axis, Alignment side) {
    const std::vector<double*> values = coordinatesOf(network, nodes, axis);
    if (values.empty()) return;
    const double line = std::lerp(*values.front(), *values.back(), static_cast<int>(side) / 2.0);
    for (double* value : values) *value = line;
}

void distributeNodes(Network& network, const std::set<NodeId>& nodes, Axis axis) {
    const std::vector<double*> values = coordinatesOf(network, nodes, axis);
    for (std::size_t i = 1; i + 1 < values.size(); ++i) {
        *values[i] = std::lerp(*values.front(), *values.back(), i / (values.size() - 1.0));
    }
}

Point snapped(Point point, double step) {
    // Adding zero turns -0 into 0.
    return {std::round(point.x / step) * step + 0.0, std::round(point.y / step) * step + 0.0};
}

}  // namespace flowrel
