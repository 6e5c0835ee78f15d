// The difference between two networks, small enough to keep for every undo step.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "flowrel/network.h"

namespace flowrel {

/// It is its own inverse: applying it swaps what it holds with what the network holds.
class Patch {
public:
    Patch(const Network& before, Network after);

    void apply(Network& network);
    [[nodiscard]] bool empty() const;
    [[nodiscard]] bool affectsResults() const { return affectsResults_; }

private:
    /// `items` take the place of `length` items at `start`.
    template <typename Item>
    struct Splice {
        std::size_t start;
        std::size_t length;
        std::vector<Item> items;
    };
    template <typename Item>
    static std::vector<Splice<Item>> difference(const std::vector<Item>& before, std::vector<Item> after);
    template <typename Item>
    static void splice(std::vector<Splice<Item>>& splices, std::vector<Item>& items);

    std::vector<Splice<Node>> nodes_;
    std::vector<Splice<Arc>> arcs_;
    std::optional<Network> rest_;  ///< All but the nodes and arcs.
    bool affectsResults_ = false;
};

}  // namespace flowrel
