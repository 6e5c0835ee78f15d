// A network as paths see it: ways between vertices, each of which uses up some limits.
#pragma once

#include <array>
#include <span>
#include <vector>

#include <cmath>
#include "engine/model/dispatcher.h"

namespace flowrel::routing {

using Vertex = std::int32_t;
using WayIndex = std::int32_t;
using LimitIndex = std::int32_t;
using Loads = std::vector<double>;  ///< By limit.

constexpr std::int32_t none = -1;

struct Roads {
    struct Way {
        Vertex from = 0;
        Vertex to = 0;
        /// That of its arc or source, and that of the node which it enters.
        std::array<LimitIndex, 2> limits{none, none};
        double length = 0;
        double cost = 0;
    };
    struct Trip {
        Vertex from = 0;
        Vertex to = 0;
        LimitIndex start = none;  ///< That of the node which it leaves.
        double maxLength = HUGE_VAL;
    };

    /// The trips that start at one vertex, and so share a search.
    struct Origin {
        Vertex vertex = 0;
        std::vector<std::size_t> trips;
    };

    /// Sinks are trips from one more vertex, which feeds the sources.
    explicit Roads(const Network& network);

    [[nodiscard]] LimitIndex limitCount() const { return static_cast<LimitIndex>(componentOf.size()) + 1; }
    [[nodiscard]] LimitIndex budgetLimit() const { return limitCount() - 1; }
    /// Calls `use(limit, amount)` for a unit of flow on the way.
    template <typename Use>
    void forEachLimit(WayIndex index, const Use& use) const {
        for (const LimitIndex limit : ways[index].limits) {
            if (limit != none) use(limit, 1.0);
        }
        if (ways[index].cost > 0) use(budgetLimit(), ways[index].cost);
    }
    /// By limit, from the amounts of a dispatcher.
    void capacitiesFrom(std::span<const double> amounts, Loads& capacities) const;
    [[nodiscard]] std::vector<double> byComponent(const Loads& loads) const;
    /// The distinct components of the limits that are marked.
    [[nodiscard]] std::vector<std::size_t> componentsAmong(const std::vector<char>& marks) const;

    Vertex vertexCount = 0;
    std::vector<Way> ways;    ///< By their first vertex.
    std::vector<Trip> trips;  ///< In the order of demandsOf().
    std::vector<Origin> origins;
    std::size_t componentCount = 0;
    std::vector<std::size_t> componentOf;  ///< By limit, but for the last, which is the budget.
    double budget = HUGE_VAL;
    std::vector<double> usualAmounts;  ///< With all at its best.
};

/// Sums of decimal lengths that differ by less are equal.
inline bool isNoLonger(double length, double other) {
    return length <= other * (1 + 1e-12);
}

}  // namespace flowrel::routing
