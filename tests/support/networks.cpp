#include "tests/support/networks.h"

#include <random>
#include <set>
#include <string>

namespace flowrel::test {
namespace {

class RandomNetwork {
public:
    RandomNetwork(std::uint64_t seed, const RandomShape& shape) : random_(seed), shape_(shape) {}

    Network make() {
        unit_ = oneIn(6) ? 0.25 : (oneIn(8) ? 155 : 1);
        const int nodeCount = between(2, shape_.maxNodes);
        Network network;
        for (int i = 0; i < nodeCount; ++i) network.nodes.push_back({nodeId(i)});
        addTerminals(network, nodeCount);
        if (shape_.nodeStates && oneIn(2)) {
            for (Node& node : network.nodes) {
                if (oneIn(3)) {
                    node.states = states();
                } else if (oneIn(8)) {
                    node.transit = false;
                }
            }
        }
        const int direction = between(0, 2);
        const int arcCount = between(std::min(nodeCount, shape_.maxArcs), shape_.maxArcs);
        for (int i = 0; i < arcCount; ++i) {
            const bool isBackbone = i + 1 < nodeCount && !oneIn(8);
            const int from = isBackbone ? between(std::max(0, i - 1), i) : between(0, nodeCount - 1);
            const int to =
                isBackbone ? i + 1 : (from + (oneIn(20) ? 0 : between(1, nodeCount - 1))) % nodeCount;
            network.arcs.push_back({{"a" + std::to_string(i + 1)},
                                    nodeId(from),
                                    nodeId(to),
                                    direction == 2 ? oneIn(2) : direction == 1,
                                    states()});
        }
        return network;
    }

private:
    int between(int low, int high) { return low + static_cast<int>(random_() % (high - low + 1)); }
    bool oneIn(int n) { return between(1, n) == 1; }
    static NodeId nodeId(int index) { return {"n" + std::to_string(index)}; }

    Distribution states() {
        int count = std::min(oneIn(10) ? 1 : between(2, 3), shape_.maxLevel + 1);
        while (count > 1 && vectors_ * count > shape_.maxStateVectors) --count;
        vectors_ *= count;
        std::set<int> levels;
        if (count > 1 && !oneIn(4)) levels.insert(0);
        while (std::ssize(levels) < count) levels.insert(between(count == 1 ? 1 : 0, shape_.maxLevel));
        Distribution result;
        double total = 0;
        for (const int level : levels) {
            result.push_back({{level * unit_}, static_cast<double>(between(1, 10 + 20 * level))});
            total += result.back().probability;
        }
        for (State& state : result) state.probability /= total;
        if (oneIn(12)) result.push_back({{(shape_.maxLevel + 1) * unit_}, 0});
        return result;
    }

    void addTerminals(Network& network, int nodeCount) {
        const bool several = shape_.severalTerminals && oneIn(2);
        const int sourceCount = several ? between(1, 3) : 1;
        for (int i = 0; i < sourceCount; ++i) {
            network.sources.push_back({{oneIn(2) ? "" : "g" + std::to_string(i)},
                                       nodeId(i == 0 ? 0 : between(0, nodeCount - 1)),
                                       several && !oneIn(3) ? states() : Distribution{}});
        }
        std::set<int> sinks{nodeCount - 1};
        for (int i = several ? between(0, 2) : 0; i > 0; --i) sinks.insert(between(0, nodeCount - 1));
        for (const int node : sinks) {
            const int usual = between(1, sinks.size() > 1 ? 2 : shape_.maxLevel);
            network.sinks.push_back(
                {nodeId(node), Capacity{unit_ * (oneIn(12) ? between(0, 1) * 20 : usual)}});
        }
    }

    std::mt19937_64 random_;
    RandomShape shape_;
    double unit_ = 1;
    double vectors_ = 1;
};

}  // namespace

Distribution threeStates() {
    return {{{0}, 0.05}, {{1}, 0.25}, {{2}, 0.7}};
}

Network bridge() {
    const Distribution binary{{{0}, 0.1}, {{1}, 0.9}};
    Network network;
    network.name = "Bridge";
    network.nodes = {{{"s"}, "", Point{0, 100}},
                     {{"n1"}, "", Point{200, 0}},
                     {{"n2"}, "", Point{200, 200}},
                     {{"t"}, "", Point{400, 100}}};
    network.arcs = {{{"a1"}, {"s"}, {"n1"}, false, {{{0}, 0.05}, {{1}, 0.1}, {{2}, 0.25}, {{3}, 0.6}}},
                    {{"a2"}, {"n1"}, {"t"}, false, {{{0}, 0.1}, {{1}, 0.3}, {{2}, 0.6}}},
                    {{"a3"}, {"n1"}, {"n2"}, false, binary},
                    {{"a4"}, {"n2"}, {"n1"}, false, binary},
                    {{"a5"}, {"s"}, {"n2"}, false, binary},
                    {{"a6"}, {"n2"}, {"t"}, false, threeStates()}};
    network.sources = {{{}, {"s"}}};
    network.sinks = {{{"t"}, Capacity{3}}};
    return network;
}

Network grid(int rows, int columns, const Distribution& states) {
    const auto id = [](int row, int column) {
        return NodeId{std::to_string(row) + ',' + std::to_string(column)};
    };
    Network network;
    const auto join = [&](const NodeId& from, const NodeId& to) {
        network.arcs.push_back({{"a" + std::to_string(network.arcs.size() + 1)}, from, to, true, states});
    };
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            network.nodes.push_back({id(row, column), "", Point{100.0 * column, 100.0 * row}});
            if (column + 1 < columns) join(id(row, column), id(row, column + 1));
            if (row + 1 < rows) join(id(row, column), id(row + 1, column));
        }
    }
    network.sources = {{{}, id(0, 0)}};
    network.sinks = {{id(rows - 1, columns - 1), Capacity{2}}};
    return network;
}

Network randomNetwork(std::uint64_t seed, const RandomShape& shape) {
    return RandomNetwork(seed, shape).make();
}

}  // namespace flowrel::test
