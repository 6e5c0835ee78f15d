#include "tests/engine/plain_partitions.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace flowrel::test {

Probability unreliabilityByPlainPartitions(const Network& network) {
    std::map<NodeId, int> number{{network.sources.front().node, 0}};
    std::vector<int> arcsLeft(network.nodes.size());
    for (const Arc& arc : network.arcs) {
        for (const NodeId& end : {arc.from, arc.to})
            ++arcsLeft[number.try_emplace(end, number.size()).first->second];
    }
    // Each node's block, named by its first node that is still open, and the blocks that hold a sink.
    using Partition = std::pair<std::vector<int>, std::set<int>>;
    constexpr int closed = -1;
    Partition apart;
    for (int node = 0; node < std::ssize(arcsLeft); ++node) apart.first.push_back(node);
    for (const Sink& sink : network.sinks) apart.second.insert(number.at(sink.node));
    const auto rename = [](Partition& partition, int from, int to) {
        std::ranges::replace(partition.first, from, to);
        if (partition.second.erase(from) > 0 && to != 0) partition.second.insert(to);
    };

    std::map<Partition, Probability> layer{{apart, 1}};
    Probability fails = 0;
    for (const Arc& arc : network.arcs) {
        const int from = number.at(arc.from);
        const int to = number.at(arc.to);
        --arcsLeft[from];
        --arcsLeft[to];
        std::map<Partition, Probability> next;
        for (const auto& [before, probability] : layer) {
            for (const State& state : arc.states) {
                Partition after = before;
                const int a = after.first[from];
                const int b = after.first[to];
                if (state.capacity.value > 0) rename(after, std::max(a, b), std::min(a, b));
                bool isCutOff = false;
                for (const int end : {from, to}) {
                    if (end == 0 || arcsLeft[end] > 0) continue;
                    const int block = std::exchange(after.first[end], closed);
                    const auto first = std::ranges::find(after.first, block);
                    if (first != after.first.end())
                        rename(after, block, static_cast<int>(first - after.first.begin()));
                    isCutOff = isCutOff || (first == after.first.end() && after.second.contains(block));
                }
                (isCutOff ? fails : next[after]) += probability * state.probability;
            }
        }
        layer = std::move(next);
    }
    return fails;
}

}  // namespace flowrel::test
