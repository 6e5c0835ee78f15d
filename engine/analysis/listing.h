// Minimal cuts, minimal paths and boundary vectors, streamed one at a time.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "flowrel/analysis.h"

namespace flowrel::analysis {

enum class ListKind {
    Cuts,
    Paths,
    UpperVectors,  ///< d-MCs: maximal, with a flow of at most the level.
    LowerVectors,  ///< d-MPs: minimal, with a flow of at least the level.
};

struct ListedComponent {
    ComponentRef ref;
    std::string id;
    std::vector<Capacity> capacities;  ///< Of the states that can occur, ascending.
};

struct ListHead {
    std::vector<ListedComponent> components;  ///< Of the supergraph.
    std::optional<Capacity> level;            ///< Of the vectors of a flow.
    std::vector<Message> warnings;
};

struct ListItem {
    /// For a cut or a path, the numbers of its components; for a vector, a state's number for each.
    std::span<const std::int32_t> entries;
    /// That all of a cut have no capacity; that all of a path have some; that the states are at or below a
    /// d-MC; that they are at or above a d-MP.
    Probability probability = 0;
};

struct ListRequest {
    ListKind kind = ListKind::Cuts;
    /// Without one, the vectors are those that just meet, or just miss, the network's own demand.
    std::optional<Capacity> level;
    std::function<void(const ListHead&)> onHead;  ///< Called once, before any item.
    std::function<bool(const ListItem&)> onItem;  ///< Returns whether to go on. May be empty, to count.
};

/// Returns how many items were found. Only a time limit that the options give applies.
std::uint64_t list(const Network& network, const ListRequest& request, const Options& options = {});

}  // namespace flowrel::analysis
