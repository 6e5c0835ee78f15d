// A maximum flow that is kept between calls and repaired when a capacity changes.
//
// Shortest augmenting paths (Edmonds and Karp), or phases where there are very many.
// Boost.Graph's solvers start from nothing each time, which
// the methods that ask millions of times cannot afford; the tests check this one against them.
#pragma once

#include <limits>
#include <span>
#include <vector>

#include "engine/graph/digraph.h"

namespace flowrel::graph {

class MaxFlow {
public:
    static constexpr Level noLimit = std::numeric_limits<Level>::max() / 4;

    /// Starts with every component at its highest level, and no flow.
    explicit MaxFlow(const Problem& problem);

    /// From no flow: the lesser of `limit` and the maximum flow under one level per component.
    Level solve(std::span<const Level> levels, Level limit = noLimit);

    /// Changes one capacity and keeps the flow feasible: what no longer fits is rerouted, or withdrawn.
    void setLevel(ComponentIndex component, Level level);
    struct Change {
        ComponentIndex component = 0;
        Level level = 0;
    };
    /// setLevel() for several components that all fall. Those that the flow still fits fall first, so that
    /// nothing is rerouted over them in vain. Reorders `changes`, and may withdraw the whole flow.
    void lowerLevels(std::span<Change> changes);

    /// Adds flow until its value is `limit` or no more fits, and returns the value.
    Level augment(Level limit = noLimit);

    [[nodiscard]] Level value() const { return value_; }
    [[nodiscard]] Level level(ComponentIndex component) const { return levels_[component]; }
    /// How much of a component's capacity the flow uses.
    [[nodiscard]] Level load(ComponentIndex component) const;

    /// By vertex: whether more could be sent to it from the source, or from it to the sink. Once the flow
    /// is a maximum, these are the sides of the minimum cuts nearest to the source and to the sink.
    [[nodiscard]] VertexSet sourceSide() const { return reachable(source_, false); }
    [[nodiscard]] VertexSet sinkSide() const { return reachable(sink_, true); }

    /// The flow and the capacities, to come back to.
    struct Snapshot {
        std::vector<Level> room;
        std::vector<Level> levels;
        Level value = 0;
    };
    void save(Snapshot& snapshot) const;
    void restore(const Snapshot& snapshot);

private:
    static constexpr std::size_t fewPaths = 24;

    /// Edge e has the half-edges 2e (along it) and 2e + 1 (against it).
    using HalfEdge = std::int32_t;
    [[nodiscard]] Level flowOn(int edge, Level level) const { return level - room_[2 * edge]; }
    void resize(int edge, Level before, Level after);
    [[nodiscard]] bool isConserved() const;
    Level push(Vertex from, Vertex to, Level wanted);
    Level pushInPhases(Vertex from, Vertex to, Level wanted);
    Level pushAlong(const std::vector<Vertex>& order, Vertex to, Level wanted);
    bool findPath(Vertex from, Vertex to);
    [[nodiscard]] VertexSet reachable(Vertex start, bool backwards) const;

    Vertex source_;
    Vertex sink_;
    std::vector<Edge> edges_;    ///< One per component, then twins, then free edges.
    std::vector<int> twinEdge_;  ///< By component; -1 for none.
    std::size_t firstFree_ = 0;
    Digraph ways_;
    std::vector<Level> room_;
    std::vector<Level> levels_;
    Level value_ = 0;

    // The search grows from both ends; a vertex is marked with the number of the search that reached it.
    std::vector<std::uint64_t> mark_;
    std::vector<Way> via_;  ///< By vertex, the one before it and the half-edge between them.
    std::vector<Vertex> queues_[2];
    std::vector<HalfEdge> path_;
    std::uint64_t search_ = 0;
    std::size_t waysTried_ = 0;
};

/// The components that leave a side of a cut. With `fromSink`, those that enter it.
std::vector<ComponentIndex> cutAround(const Problem& problem, const VertexSet& side, bool fromSink);

/// The maximum flow with every component at its highest level.
Level greatestFlow(const Problem& problem);

}  // namespace flowrel::graph
