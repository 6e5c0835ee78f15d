// The plan of a part's sweep: which two tables each step joins. A path is a tree too.
#pragma once

#include <optional>

#include "engine/methods/tree/part.h"

namespace flowrel::methods::tree {

using StepIndex = std::int32_t;
constexpr int mostVertexSlots = 15;
constexpr int mostEventSlots = 40;

/// A factor's table, or the join of two earlier steps' tables.
struct Step {
    StepIndex first = -1;
    StepIndex second = -1;
    /// Those of both tables. The ones that stay come first, and all are in the same order in every step.
    Variables vertices;
    int staying = 0;
    Variables events;  ///< Those that stay.
    double predictedSeconds = 0;

    [[nodiscard]] bool isLeaf() const { return first < 0; }
    [[nodiscard]] std::span<const Variable> boundary() const {
        return {vertices.data(), static_cast<std::size_t>(staying)};
    }
};

struct JoinTree {
    Part part;
    /// One for each factor, and then the joins. The last has no boundary.
    std::vector<Step> steps;
    /// By variable, its place in a key. Vertices, from 1, and events, from 0, that meet in a step have
    /// different ones.
    std::vector<int> slotOf;
    double predictedSeconds = 0;  ///< Of an exact pass on one thread.
    int width = 0;
};

/// Of several trees and paths, the one with the least predicted cost. None if all are too wide.
std::optional<JoinTree> planTree(Part part, const Run& run);
/// The tree in which its variables, all but the root, are eliminated in this order.
std::optional<JoinTree> treeFor(Part part, const std::vector<Variable>& order);

}  // namespace flowrel::methods::tree
