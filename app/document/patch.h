// The difference between two networks, small enough to keep for every undo step.
#pragma once

#include <functional>
#include <vector>

#include "flowrel/network.h"

namespace flowrel {

/// It holds only the entries and values that differ, and is its own inverse: applying it swaps what it
/// holds with what the network holds.
class Patch {
public:
    Patch(const Network& before, Network after);

    void apply(Network& network);
    [[nodiscard]] bool empty() const { return swaps_.empty(); }
    [[nodiscard]] bool affectsResults() const { return affectsResults_; }

private:
    std::vector<std::function<void(Network&)>> swaps_;
    bool affectsResults_ = false;
};

}  // namespace flowrel
