#include "engine/boundary/bounded_flow.h"

#include <algorithm>

#include "engine/graph/max_flow.h"

namespace flowrel::boundary {

BoundedFlow::BoundedFlow(const Problem& problem, Level value)
    : ways_(problem.vertexCount),
      cameBy_(problem.vertexCount),
      seenIn_(problem.vertexCount),
      queue_(problem.vertexCount) {
    const auto add = [this](const Edge& edge, Level capacity) {
        const auto index = static_cast<std::int32_t>(edges_.size());
        edges_.push_back({edge.from, edge.to, edge.undirected ? -capacity : 0, capacity});
        if (edge.from == edge.to) return;
        ways_[edge.from].push_back({edge.to, index, true});
        ways_[edge.to].push_back({edge.from, index, false});
    };
    for (const Component& component : problem.components) add(component.edge, component.levels.back());
    for (const Edge& edge : problem.freeEdges) add(edge, graph::MaxFlow::noLimit);
    exists_ = send(problem.source, problem.sink, value);
    log_.clear();
}

bool BoundedFlow::confine(ComponentIndex component, Level least, Level most) {
    BoundedEdge& edge = edges_[component];
    least = std::max(least, edge.least);
    most = std::min(most, edge.most);
    if (least > most) return false;
    const Level excess = edge.flow - std::clamp(edge.flow, least, most);
    change(edge.least, least);
    change(edge.most, most);
    if (excess == 0) return true;
    change(edge.flow, edge.flow - excess);
    return excess > 0 ? send(edge.from, edge.to, excess) : send(edge.to, edge.from, -excess);
}

void BoundedFlow::undo(std::size_t mark) {
    for (; log_.size() > mark; log_.pop_back()) *log_.back().first = log_.back().second;
}

bool BoundedFlow::hasRoute(Vertex from, const std::vector<Level>& surplus, std::vector<char>& barred) {
    barred[from] = true;
    queue_[0] = from;
    for (std::size_t open = 1; open > 0;) {
        const Vertex vertex = queue_[--open];
        if (surplus[vertex] < 0) return true;
        for (const Way& way : ways_[vertex]) {
            const BoundedEdge& edge = edges_[way.edge];
            const bool hasRoom = edge.least < edge.most && (way.forwards ? edge.most > 0 : edge.least < 0);
            if (barred[way.other] || !hasRoom) continue;
            barred[way.other] = true;
            queue_[open++] = way.other;
        }
    }
    return false;
}

bool BoundedFlow::send(Vertex from, Vertex to, Level amount) {
    while (amount > 0) {
        if (!findWay(from, to)) return false;
        Level sent = amount;
        for (Vertex v = to; v != from; v = cameBy_[v].other) sent = std::min(sent, room(cameBy_[v]));
        for (Vertex v = to; v != from; v = cameBy_[v].other) {
            Level& flow = edges_[cameBy_[v].edge].flow;
            change(flow, cameBy_[v].forwards ? flow + sent : flow - sent);
        }
        amount -= sent;
    }
    return true;
}

bool BoundedFlow::findWay(Vertex from, Vertex to) {
    const std::uint64_t search = ++search_;
    seenIn_[from] = search;
    queue_[0] = from;
    for (std::size_t head = 0, tail = 1; head < tail; ++head) {
        const Vertex vertex = queue_[head];
        for (const Way& way : ways_[vertex]) {
            if (seenIn_[way.other] == search || room(way) == 0) continue;
            cameBy_[way.other] = {vertex, way.edge, way.forwards};
            if (way.other == to) return true;
            seenIn_[way.other] = search;
            queue_[tail++] = way.other;
        }
    }
    return false;
}

}  // namespace flowrel::boundary
