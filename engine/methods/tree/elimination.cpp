#include "engine/methods/tree/elimination.h"

#include <algorithm>
#include <queue>
#include <random>

#include "engine/graph/search.h"

namespace flowrel::methods::tree {
namespace {

/// A graph from which variables are taken away, each leaving its neighbours joined.
class Remainder {
public:
    explicit Remainder(const graph::Digraph& neighbours)
        : near_(neighbours.vertexCount()), degree_(near_.size()), isGone_(near_.size()) {
        for (Variable variable = 0; variable < neighbours.vertexCount(); ++variable) {
            for (const graph::Way& way : neighbours.leaving(variable)) near_[variable].push_back(way.to);
            degree_[variable] = near_[variable].size();
        }
    }

    [[nodiscard]] std::size_t degree(Variable variable) const { return degree_[variable]; }
    [[nodiscard]] bool isGone(Variable variable) const { return isGone_[variable] != 0; }

    std::size_t fill(Variable variable) {
        std::size_t count = 0;
        forEachGap(variable, [&](Variable, Variable) { ++count; });
        return count;
    }

    const Variables& eliminate(Variable variable) {
        forEachGap(variable, [&](Variable a, Variable b) {
            near_[a].push_back(b);
            near_[b].push_back(a);
            ++degree_[a];
            ++degree_[b];
        });
        isGone_[variable] = 1;
        for (const Variable other : near_[variable]) --degree_[other];
        return near_[variable];
    }

private:
    // Lists are tidied only when they are read, and the shorter one is read, so that a hub costs nothing.
    const Variables& near(Variable variable) {
        Variables& list = near_[variable];
        if (list.size() != degree_[variable])
            list.erase(std::remove_if(list.begin(), list.end(), [&](Variable one) { return isGone(one); }),
                       list.end());
        return list;
    }

    template <typename Visit>
    void forEachGap(Variable variable, const Visit& visit) {
        const Variables& around = near(variable);
        for (std::size_t i = 0; i < around.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                const bool isLess = degree_[around[i]] < degree_[around[j]];
                const Variables& shorter = near(around[isLess ? i : j]);
                if (std::find(shorter.begin(), shorter.end(), around[isLess ? j : i]) == shorter.end())
                    visit(around[i], around[j]);
            }
        }
    }

    std::vector<Variables> near_;
    std::vector<std::size_t> degree_;
    graph::VertexSet isGone_;
};

}  // namespace

graph::Digraph neighboursIn(const Part& part) {
    std::vector<std::pair<Variable, Variable>> pairs;
    for (const Factor& factor : part.factors) {
        const Variables variables = factor.variables();
        for (const Variable a : variables) {
            for (const Variable b : variables) {
                if (a != b) pairs.emplace_back(a, b);
            }
        }
    }
    std::ranges::sort(pairs);
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    graph::Digraph::Links links;
    std::vector<int> degree(part.variableCount());
    for (const auto& [from, to] : pairs) {
        ++degree[from];
        links.push_back({from, {to}});
    }
    std::ranges::stable_sort(links, {}, [&](const auto& link) { return degree[link.second.to]; });
    return {part.variableCount(), links};
}

Order frontsFrom(const graph::Digraph& neighbours, Variable start) {
    graph::VertexSet reached(neighbours.vertexCount());
    return graph::spread(neighbours, {&start, 1}, reached, [](const graph::Way&) { return true; });
}

std::optional<Order> byLeastFill(const graph::Digraph& neighbours, std::size_t widest, std::uint64_t seed,
                                 const Run& run) {
    Remainder rest(neighbours);
    std::minstd_rand random(seed + 1);
    using Entry = std::pair<std::uint64_t, Variable>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<std::uint64_t> latest(neighbours.vertexCount());
    const auto rank = [&](Variable variable) {
        const std::size_t degree = rest.degree(variable);
        latest[variable] = 0;
        if (degree > widest) return;
        // Odd seeds go by degree first, which is often as good and errs elsewhere.
        const std::size_t fill = degree < 3 ? 0 : rest.fill(variable);
        const std::uint64_t cost = seed % 2 == 0 ? fill * 64 + degree : (fill + 2 * degree) * 64;
        queue.emplace(latest[variable] = (cost + 1) << 32 | random(), variable);
    };
    for (Variable variable = 1; variable < neighbours.vertexCount(); ++variable) rank(variable);
    Order order;
    for (Run own = run; !queue.empty(); own.poll()) {
        const auto [cost, variable] = queue.top();
        queue.pop();
        if (rest.isGone(variable) || cost != latest[variable]) continue;
        order.push_back(variable);
        for (const Variable other : rest.eliminate(variable)) rank(other);
    }
    if (std::ssize(order) + 1 < neighbours.vertexCount()) return std::nullopt;
    return order;
}

}  // namespace flowrel::methods::tree
