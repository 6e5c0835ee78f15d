// The most traffic that can be carried, as a linear programme over paths. Paths are added for as long as the
// prices show one that pays (column generation, after Ford and Fulkerson).
#pragma once

#include <set>

#include "engine/routing/linear_programme.h"
#include "engine/routing/path_finder.h"

namespace flowrel::routing {

/// It belongs to one thread.
class PathProgramme {
public:
    PathProgramme(const Roads& roads, double mostDemand, Run& run);

    Service solve(const Loads& capacities, std::span<const double> demands);

private:
    using Path = std::pair<std::size_t, std::vector<WayIndex>>;  ///< With its trip.

    void optimise(const Loads& capacities, std::span<const double> demands);
    /// Returns whether there was any.
    bool addPayingPaths(const Loads& capacities, std::span<const double> demands);

    const Roads& roads_;
    double scale_;
    double costScale_ = 1;       ///< Of the budget's row.
    LinearProgramme programme_;  ///< Its rows are the limits, and then the trips.
    PathFinder finder_;
    std::set<Path> usualPaths_;
    std::set<Path> laterPaths_;
};

}  // namespace flowrel::routing
