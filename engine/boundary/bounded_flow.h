// A flow of a fixed value, which is bent to fit as the bounds on its components narrow.
#pragma once

#include <cstdint>
#include <vector>

#include "engine/model/problem.h"

namespace flowrel::boundary {

/// MaxFlow knows no lower bounds, and saves its whole state to come back to; this keeps a log of changes.
class BoundedFlow {
public:
    /// Of a problem without twins, with every component at its highest level.
    BoundedFlow(const Problem& problem, Level value);

    /// Whether the value fits at all.
    [[nodiscard]] bool exists() const { return exists_; }
    /// Negative against the direction of an undirected edge.
    [[nodiscard]] Level on(ComponentIndex component) const { return edges_[component].flow; }

    /// Narrows what the component may carry, and reroutes to suit. If that fails, only undo() may follow.
    bool confine(ComponentIndex component, Level least, Level most);
    /// The same, for a capacity that serves each direction that the component has.
    bool limit(ComponentIndex component, Level capacity) { return confine(component, -capacity, capacity); }

    [[nodiscard]] std::size_t mark() const { return log_.size(); }
    void undo(std::size_t mark);

    /// Whether the bounds leave room, beyond the flow that they force, on some route to a vertex whose
    /// `surplus` is negative. The route enters none of the `barred` vertices, to which it adds those that it
    /// visits.
    bool hasRoute(Vertex from, const std::vector<Level>& surplus, std::vector<char>& barred);

private:
    struct BoundedEdge {
        Vertex from;
        Vertex to;

        Level least;
        Level most;
        Level flow = 0;
    };
    struct Way {
        Vertex other;
        std::int32_t edge;
        bool forwards;
    };

    [[nodiscard]] Level room(const Way& way) const {
        const BoundedEdge& edge = edges_[way.edge];
        return way.forwards ? edge.most - edge.flow : edge.flow - edge.least;
    }
    void change(Level& slot, Level value) {
        log_.emplace_back(&slot, slot);
        slot = value;
    }
    bool send(Vertex from, Vertex to, Level amount);
    bool findWay(Vertex from, Vertex to);

    std::vector<BoundedEdge> edges_;
    std::vector<std::vector<Way>> ways_;
    std::vector<std::pair<Level*, Level>> log_;
    std::vector<Way> cameBy_;  ///< By vertex, with `other` the vertex before it.
    std::vector<std::uint64_t> seenIn_;
    std::vector<Vertex> queue_;
    std::uint64_t search_ = 0;
    bool exists_ = false;
};

}  // namespace flowrel::boundary
