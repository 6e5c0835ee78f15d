#include "engine/boundary/flow_count.h"

#include <algorithm>
#include <array>
#include <bit>
#include <map>

#include "engine/graph/search.h"

namespace flowrel::boundary {
namespace {

constexpr int mostSlots = 16;

/// What the rest can see of a part of a flow, by the slots of the frontier's vertices.
struct FlowFront {
    std::array<std::int16_t, mostSlots> surplus{};
    std::array<std::uint16_t, mostSlots> reach{};  ///< The other slots that the flow leads to.

    /// False if that closes a cycle.
    bool send(int from, int to, Level amount) {
        if (((reach[to] >> from) & 1) != 0) return false;
        surplus[from] = static_cast<std::int16_t>(surplus[from] - amount);
        surplus[to] = static_cast<std::int16_t>(surplus[to] + amount);
        for (int slot = 0; slot < mostSlots; ++slot) {
            if (slot == from || ((reach[slot] >> from) & 1) != 0) reach[slot] |= reach[to] | 1U << to;
        }
        return true;
    }

    void forget(int slot) {
        surplus[slot] = 0;
        reach[slot] = 0;
        for (std::uint16_t& others : reach) others &= ~(1U << slot);
    }

    auto operator<=>(const FlowFront&) const = default;
};

std::vector<const Component*> frontByFront(const Problem& problem) {
    std::vector<Edge> edges;
    std::vector<const Component*> order;
    for (const Component& component : problem.components) {
        edges.push_back(component.edge);
        if (component.edge.from != component.edge.to) order.push_back(&component);
    }
    graph::VertexSet reached(problem.vertexCount);
    std::vector<int> place(problem.vertexCount, problem.vertexCount);
    int next = 0;
    for (const Vertex vertex :
         graph::spread(graph::Digraph::bothWays(problem.vertexCount, edges), {&problem.source, 1}, reached,
                       [](const graph::Way&) { return true; }))
        place[vertex] = next++;
    std::ranges::stable_sort(order, {}, [&](const Component* one) {
        return std::pair<int, int>(std::minmax(place[one->edge.from], place[one->edge.to]));
    });
    return order;
}

}  // namespace

std::optional<std::uint64_t> countLowerVectors(const Problem& problem, Level level, Run& run) {
    constexpr Level highestLevel = 1000;
    const auto isPlain = [](const Component& one) {
        return !one.twin && one.levels.back() + 1 == std::ssize(one.levels) &&
               one.levels.back() <= highestLevel;
    };
    if (level < 1 || level > highestLevel || !problem.freeEdges.empty() ||
        !std::ranges::all_of(problem.components, isPlain))
        return std::nullopt;

    const std::vector<const Component*> order = frontByFront(problem);
    std::vector<Level> room(problem.vertexCount);
    std::vector<int> left(problem.vertexCount);
    for (const Component* component : order) {
        for (const Vertex end : component->ends()) {
            room[end] += component->levels.back();
            ++left[end];
        }
    }
    if (left[problem.source] == 0 || left[problem.sink] == 0) return 0;
    const auto wantedAt = [&](Vertex vertex) {
        return vertex == problem.source ? -level : (vertex == problem.sink ? level : 0);
    };
    // Past this, visiting the vectors needs less memory and is seldom slower.
    const std::size_t mostFronts = std::min<std::size_t>(4'000'000, run.memoryLimit() / 300);
    std::vector<int> slotOf(problem.vertexCount, -1);
    unsigned taken = 0;
    std::map<FlowFront, std::uint64_t> layer{{{}, 1}};
    std::size_t done = 0;
    for (const Component* component : order) {
        const Edge& edge = component->edge;
        for (const Vertex end : {edge.from, edge.to}) {
            room[end] -= component->levels.back();
            --left[end];
            if (slotOf[end] >= 0) continue;
            slotOf[end] = std::countr_one(taken);
            taken |= taken + 1;
            if (slotOf[end] >= mostSlots) return std::nullopt;
        }
        const Level most = std::min(level, component->levels.back());
        std::map<FlowFront, std::uint64_t> next;
        for (const auto& [before, count] : layer) {
            for (Level flow = edge.undirected ? -most : 0; flow <= most; ++flow, run.poll()) {
                FlowFront after = before;
                const auto [tail, head] =
                    flow > 0 ? std::pair(edge.from, edge.to) : std::pair(edge.to, edge.from);
                bool isSound = flow == 0 || (head != problem.source && tail != problem.sink &&
                                             after.send(slotOf[tail], slotOf[head], std::abs(flow)));
                for (const Vertex end : {tail, head}) {
                    isSound = isSound && std::abs(wantedAt(end) - after.surplus[slotOf[end]]) <=
                                             std::min(room[end], level);
                    if (left[end] == 0) after.forget(slotOf[end]);
                }
                if (!isSound) continue;
                // Two counts below this cannot overflow.
                if ((next[after] += count) > INT64_MAX) return std::nullopt;
            }
            if (next.size() > mostFronts) return std::nullopt;
        }
        layer = std::move(next);
        for (const Vertex end : {edge.from, edge.to}) taken &= left[end] == 0 ? ~(1U << slotOf[end]) : ~0U;
        run.report(static_cast<double>(++done) / static_cast<double>(order.size()));
    }
    return layer.empty() ? 0 : layer.begin()->second;
}

}  // namespace flowrel::boundary
