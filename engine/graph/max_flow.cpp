#include "engine/graph/max_flow.h"

#include <algorithm>
#include <cstdlib>

#include "engine/graph/search.h"
#include "engine/model/assertion.h"

namespace flowrel::graph {

MaxFlow::MaxFlow(const Problem& problem)
    : source_(problem.source), sink_(problem.sink), mark_(problem.vertexCount), via_(problem.vertexCount) {
    for (const Component& component : problem.components) edges_.push_back(component.edge);
    for (const Component& component : problem.components) {
        twinEdge_.push_back(component.twin ? static_cast<int>(edges_.size()) : -1);
        if (component.twin) edges_.push_back(*component.twin);
    }
    firstFree_ = edges_.size();
    edges_.insert(edges_.end(), problem.freeEdges.begin(), problem.freeEdges.end());

    ways_ = Digraph::bothWays(problem.vertexCount, edges_);
    room_.resize(2 * edges_.size());
    for (std::vector<Vertex>& queue : queues_) queue.resize(problem.vertexCount);
    solve(problem.highestLevels(), 0);
}

Level MaxFlow::solve(std::span<const Level> levels, Level limit) {
    levels_.assign(levels.begin(), levels.end());
    const auto empty = [&](std::size_t edge, Level level) {
        room_[2 * edge] = level;
        room_[2 * edge + 1] = edges_[edge].undirected ? level : 0;
    };
    for (std::size_t c = 0; c < levels_.size(); ++c) {
        empty(c, levels_[c]);
        if (twinEdge_[c] >= 0) empty(twinEdge_[c], levels_[c]);
    }
    for (std::size_t edge = firstFree_; edge < edges_.size(); ++edge) empty(edge, noLimit);
    value_ = 0;
    return augment(limit);
}

void MaxFlow::setLevel(ComponentIndex component, Level level) {
    const Level before = levels_[component];
    if (level == before) return;
    levels_[component] = level;
    resize(component, before, level);
    if (twinEdge_[component] >= 0) resize(twinEdge_[component], before, level);
}

void MaxFlow::lowerLevels(std::span<Change> changes) {
    std::size_t waiting = 0;
    for (const Change change : changes) {
        const ComponentIndex c = change.component;
        const Level fall = levels_[c] - change.level;
        const Level backFall = edges_[c].undirected ? fall : 0;
        const bool fits = twinEdge_[c] < 0 && room_[2 * c] >= fall && room_[2 * c + 1] >= backFall;
        if (fits) {
            room_[2 * c] -= fall;
            room_[2 * c + 1] -= backFall;
            levels_[c] = change.level;
        } else {
            changes[waiting++] = change;
        }
    }
    const std::size_t start = waysTried_;
    for (std::size_t i = 0; i < waiting; ++i) {
        if (waiting - i > fewPaths && waysTried_ - start > 8 * room_.size()) {
            // So many repairs cost more than a new flow.
            std::vector<Level> levels = levels_;
            for (; i < waiting; ++i) levels[changes[i].component] = changes[i].level;
            solve(levels, 0);
            return;
        }
        setLevel(changes[i].component, changes[i].level);
    }
}

void MaxFlow::resize(int edge, Level before, Level after) {
    const Level flow = flowOn(edge, before);
    const Level kept = std::clamp(flow, -after, after);
    room_[2 * edge] = after - kept;
    room_[2 * edge + 1] = (edges_[edge].undirected ? after : 0) + kept;
    if (kept == flow) return;

    const Vertex tail = flow > 0 ? edges_[edge].from : edges_[edge].to;
    const Vertex head = flow > 0 ? edges_[edge].to : edges_[edge].from;
    Level stranded = std::abs(flow - kept);
    stranded -= push(tail, head, stranded);
    if (stranded == 0) return;
    push(tail, source_, stranded);
    push(sink_, head, stranded);
    value_ -= stranded;
}

Level MaxFlow::augment(Level limit) {
    if (value_ < limit) value_ += push(source_, sink_, limit - value_);
    return value_;
}

Level MaxFlow::load(ComponentIndex component) const {
    const Level level = levels_[component];
    const Level back = twinEdge_[component] >= 0 ? flowOn(twinEdge_[component], level) : 0;
    return std::abs(flowOn(component, level) - back);
}

Level MaxFlow::push(Vertex from, Vertex to, Level wanted) {
    if (from == to) return wanted;

    Level sent = 0;
    const std::size_t start = waysTried_;
    for (std::size_t paths = 0; sent < wanted && findPath(from, to); ++paths) {
        if (paths > fewPaths && waysTried_ - start > 4 * room_.size())
            return sent + pushInPhases(from, to, wanted - sent);
        Level amount = wanted - sent;
        for (const HalfEdge half : path_) amount = std::min(amount, room_[half]);
        for (const HalfEdge half : path_) {
            room_[half] -= amount;
            room_[half ^ 1] += amount;
        }
        sent += amount;
    }
    return sent;
}

// Dinic's phases, but any vertex may deliver to the end, however far out it lies. So one phase serves all the
// sinks of a tree.
Level MaxFlow::pushInPhases(Vertex from, Vertex to, Level wanted) {
    Level sent = 0;
    for (Level more = 1; more > 0 && sent < wanted; sent += more) {
        VertexSet marked(mark_.size());
        marked[to] = 1;
        more =
            pushAlong(spread(ways_, {&from, 1}, marked, [&](const Way& way) { return room_[way.label] > 0; }),
                      to, wanted - sent);
    }
    return sent;
}

/// A blocking flow from the first of the vertices, over ways that lead onwards in their order.
Level MaxFlow::pushAlong(const std::vector<Vertex>& order, Vertex to, Level wanted) {
    std::vector<Vertex> rank(mark_.size(), -1);
    for (Vertex i = 0; i < std::ssize(order); ++i) rank[order[i]] = i;
    rank[to] = ways_.vertexCount();
    std::vector<std::size_t> nextWay(mark_.size());
    struct Visit {
        Vertex vertex;
        Level offered;
        Level passed = 0;
    };
    std::vector<Visit> path{{order.front(), wanted}};
    while (true) {
        const Visit last = path.back();
        const std::span<const Way> ways = ways_.leaving(last.vertex);
        if (last.vertex != to && last.passed < last.offered && nextWay[last.vertex] < ways.size()) {
            const Way& way = ways[nextWay[last.vertex]];
            if (room_[way.label] > 0 && rank[way.to] > rank[last.vertex]) {
                path.push_back({way.to, std::min(room_[way.label], last.offered - last.passed)});
            } else {
                ++nextWay[last.vertex];
            }
            continue;
        }
        const Level taken = last.vertex == to ? last.offered : last.passed;
        path.pop_back();
        if (path.empty()) return taken;
        const HalfEdge half = ways_.leaving(path.back().vertex)[nextWay[path.back().vertex]].label;
        room_[half] -= taken;
        room_[half ^ 1] += taken;
        path.back().passed += taken;
        if (taken < last.offered) ++nextWay[path.back().vertex];
    }
}

bool MaxFlow::findPath(Vertex from, Vertex to) {
    search_ += 2;
    const Vertex ends[2] = {from, to};
    std::size_t head[2] = {0, 0};
    std::size_t tail[2] = {1, 1};
    for (const int side : {0, 1}) {
        queues_[side][0] = ends[side];
        mark_[ends[side]] = search_ + side;
    }
    const auto traceBack = [&](Vertex vertex, int side) {
        for (; vertex != ends[side]; vertex = via_[vertex].to) path_.push_back(via_[vertex].label);
    };
    while (head[0] < tail[0] && head[1] < tail[1]) {
        // A whole layer of the smaller side at a time, which keeps the path a shortest one.
        const int side = tail[0] - head[0] <= tail[1] - head[1] ? 0 : 1;
        std::vector<Vertex>& queue = queues_[side];
        for (const std::size_t layerEnd = tail[side]; head[side] < layerEnd;) {
            const Vertex vertex = queue[head[side]++];
            waysTried_ += ways_.leaving(vertex).size();
            for (const auto [other, label] : ways_.leaving(vertex)) {
                const HalfEdge half = label ^ side;
                if (mark_[other] == search_ + side || room_[half] == 0) continue;
                if (mark_[other] == search_ + 1 - side) {
                    path_.assign(1, half);
                    traceBack(vertex, side);
                    traceBack(other, 1 - side);
                    return true;
                }
                mark_[other] = search_ + side;
                via_[other] = {vertex, half};
                queue[tail[side]++] = other;
            }
        }
    }
    return false;
}

VertexSet MaxFlow::reachable(Vertex start, bool backwards) const {
    FLOWREL_AUDIT(isConserved());
    return reachedFrom(ways_, start,
                       [&](const Way& way) { return room_[way.label ^ (backwards ? 1 : 0)] > 0; });
}

bool MaxFlow::isConserved() const {
    std::vector<Level> surplus(mark_.size());
    for (int e = 0; e < std::ssize(edges_); ++e) {
        const Level back = room_[2 * e + 1];
        const Level flow = edges_[e].undirected ? (back - room_[2 * e]) / 2 : back;
        surplus[edges_[e].from] -= flow;
        surplus[edges_[e].to] += flow;
    }
    surplus[source_] += value_;
    surplus[sink_] -= value_;
    return std::ranges::count(surplus, 0) == std::ssize(surplus) &&
           (room_.empty() || std::ranges::min(room_) >= 0);
}

void MaxFlow::save(Snapshot& snapshot) const {
    snapshot.room = room_;
    snapshot.levels = levels_;
    snapshot.value = value_;
}

void MaxFlow::restore(const Snapshot& snapshot) {
    room_ = snapshot.room;
    levels_ = snapshot.levels;
    value_ = snapshot.value;
}

std::vector<ComponentIndex> cutAround(const Problem& problem, const VertexSet& side, bool fromSink) {
    const auto crosses = [&](const Edge& edge) {
        return side[edge.from] != side[edge.to] && (edge.undirected || (side[edge.from] != 0) != fromSink);
    };
    std::vector<ComponentIndex> members;
    for (ComponentIndex c = 0; c < std::ssize(problem.components); ++c) {
        const Component& component = problem.components[c];
        if (crosses(component.edge) || (component.twin && crosses(*component.twin))) members.push_back(c);
    }
    return members;
}

Level greatestFlow(const Problem& problem) {
    return MaxFlow(problem).augment();
}

}  // namespace flowrel::graph
