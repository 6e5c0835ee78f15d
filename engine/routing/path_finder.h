// Shortest paths by Boost.Graph, under weights that change from call to call. It belongs to one thread.
#pragma once

#include <memory>

#include "engine/routing/roads.h"

namespace flowrel::routing {

class PathFinder {
public:
    /// With `backwards`, searches run against the ways, so that distances are to the start.
    PathFinder(const Roads& roads, Run& run, bool backwards = false);
    ~PathFinder();

    /// By way. An infinite weight closes it.
    std::vector<double> weights;
    /// Makes the weights those of these prices by limit, and closes the ways that have a limit of 0.
    void price(const Loads& prices, const Loads& capacities);

    void searchFrom(Vertex start);
    /// After a search. Infinite where it did not get.
    [[nodiscard]] double distance(Vertex vertex) const { return distances_[vertex]; }
    /// The vertices that it reached, the nearest first.
    [[nodiscard]] const std::vector<Vertex>& reached() const { return reached_; }
    [[nodiscard]] WayIndex wayTo(Vertex vertex) const { return via_[vertex]; }

    /// After a search from its first vertex: the lightest path of a trip that is within its length. Returns
    /// its weight, which is infinite if there is none. `path` is overwritten, in no order.
    double pathFor(const Roads::Trip& trip, std::vector<WayIndex>& path);

private:
    struct Graph;

    double shortPathFor(const Roads::Trip& trip, std::vector<WayIndex>& path);

    const Roads& roads_;
    Run& run_;
    std::unique_ptr<Graph> graph_;
    std::vector<double> distances_;
    std::vector<WayIndex> via_;
    std::vector<Vertex> reached_;
};

}  // namespace flowrel::routing
