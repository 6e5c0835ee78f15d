// The steps of a sweep: which component each takes, and what that does to the frontier.
#pragma once

#include <cstdint>
#include <vector>

#include "engine/methods/solver.h"

namespace flowrel::methods::sweep {

/// Which side each frontier vertex is on, as a cell's index: a set bit is the source's side.
using Sides = std::uint32_t;

struct Step {
    ComponentIndex component = 0;
    std::vector<Vertex> frontier;  ///< During the step: those before it, then those that join.
    int widthBefore = 0;
    Sides leaving = 0;  ///< The bits of the vertices that have no component left after it.

    /// By vertex that stays: the most that the later components can carry into it and out of it.
    std::vector<Level> inLeft;
    std::vector<Level> outLeft;
    /// By cell after the step: the cheapest completion of its cut, with the later components all at their
    /// lowest and all at their highest levels.
    std::vector<Level> leastRest;
    std::vector<Level> mostRest;

    [[nodiscard]] int widthAfter() const { return static_cast<int>(inLeft.size()); }
    [[nodiscard]] Sides before(Sides during) const { return during & ((Sides{1} << widthBefore) - 1); }
    [[nodiscard]] Sides after(Sides during) const;
    /// For each cell during the step, whether the component crosses from the source's side to the sink's.
    [[nodiscard]] std::vector<bool> crossings(const Component& taken) const;
};

constexpr double tablesPerSecond = 1.5e7;

enum class Representation {
    CutTables,
    Partitions,  ///< For connectivity without directions: which frontier vertices are joined.
    TooWide,
};

struct Plan {
    const Problem* problem = nullptr;  ///< A block: its source is 0 and its sink 1.
    LevelRange levels;
    Representation representation = Representation::TooWide;
    int width = 0;
    std::vector<Step> steps;
    std::vector<double> logSizes;  ///< The predicted size of the layer after each step.

    [[nodiscard]] const Component& component(std::size_t step) const {
        return problem->components[steps[step].component];
    }
    /// The bits that a stored cell needs: a power of two.
    [[nodiscard]] int cellBits() const;
    [[nodiscard]] std::size_t bytes() const;
    /// Wide cut tables take longer each.
    [[nodiscard]] double costPerTable() const;
    /// On one thread. Infinite if it is too wide.
    [[nodiscard]] double predictedSeconds() const;
};

/// The steps for an order, in the best representation that fits. The problem must outlive the plan.
Plan makePlan(const Problem& problem, LevelRange levels, const std::vector<ComponentIndex>& order,
              const Run& run, bool allowPartitions = true);

}  // namespace flowrel::methods::sweep
