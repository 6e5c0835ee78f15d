#include "app/document/patterns.h"

#include <QRandomGenerator>
#include <algorithm>
#include <cmath>
#include <numbers>

#include "app/document/arrange.h"

namespace flowrel {
namespace {

using IndexPairs = std::set<std::pair<int, int>>;

IndexPairs gridPairs(int rows, int columns) {
    IndexPairs pairs;
    for (int node = 0; node < rows * columns; ++node) {
        if (node % columns + 1 < columns) pairs.emplace(node, node + 1);
        if (node + columns < rows * columns) pairs.emplace(node, node + columns);
    }
    return pairs;
}

IndexPairs circlePairs(const Pattern& pattern) {
    const int count = pattern.size;
    IndexPairs pairs;
    if (pattern.shape == Pattern::Shape::Ring) {
        for (int node = 1; node < count; ++node) pairs.emplace(std::max(0, node - 2), node);
        pairs.emplace(count - 2, count - 1);
    } else if (pattern.shape == Pattern::Shape::Complete) {
        for (int node = 1; node < count; ++node) {
            for (int earlier = 0; earlier < node; ++earlier) pairs.emplace(earlier, node);
        }
    } else {
        QRandomGenerator random(pattern.seed);
        for (int node = 1; node < count; ++node) pairs.emplace(random.bounded(node), node);
        while (std::ssize(pairs) < std::min(pattern.arcs, count * (count - 1) / 2)) {
            const int first = random.bounded(count);
            const int second = random.bounded(count);
            if (first < second) pairs.emplace(first, second);
        }
    }
    return pairs;
}

/// From left to right, by turns on the upper and the lower half, so that the last is opposite the first.
Point onCircle(int node, int count) {
    const double radius = std::max(usualArcLength, usualArcLength * count / 8);
    const int steps = (node + 1) / 2;
    const double angle = 2 * std::numbers::pi * steps / count * (node % 2 == 1 ? -1 : 1);
    return snapped({-radius * std::cos(angle), radius * std::sin(angle)}, 1);
}

}  // namespace

Network networkFrom(const Pattern& pattern) {
    const bool isGrid = pattern.shape == Pattern::Shape::Grid || pattern.shape == Pattern::Shape::Ladder;
    const int rows = pattern.shape == Pattern::Shape::Grid ? pattern.rows : (isGrid ? 2 : 1);
    Network network;
    for (int node = 0; node < rows * pattern.size; ++node) {
        const int row = node / pattern.size;
        const Point inGrid{node % pattern.size * usualArcLength, row * usualArcLength};
        network.nodes.push_back({.id = {"n" + std::to_string(node + 1)},
                                 .position = isGrid ? inGrid : onCircle(node, pattern.size)});
    }
    for (const auto& [from, to] : isGrid ? gridPairs(rows, pattern.size) : circlePairs(pattern)) {
        network.arcs.push_back({{"a" + std::to_string(network.arcs.size() + 1)},
                                network.nodes[from].id,
                                network.nodes[to].id,
                                pattern.undirected,
                                pattern.states});
    }
    network.sources = {{.node = network.nodes.front().id}};
    network.sinks = {{.node = network.nodes.back().id, .demand = Capacity{1}}};
    return network;
}

}  // namespace flowrel
