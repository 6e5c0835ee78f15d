// The rules that say whether one state of a network works. Network::routing names one.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "flowrel/network.h"

namespace flowrel {

/// "optimal", "shortest" and "dc"; the default first.
std::vector<std::string> allRoutings();

/// A rule of your own, such as a hydraulic solver. While it lives, a network follows it if its routing is
/// routing(). It must outlive the analyses that use it.
class OwnRule {
public:
    /// Gets the id and the present capacity of each component: the arcs, and the nodes and sources that have
    /// states. Calls never overlap, but may come on any thread. What it throws ends the analysis.
    using Works = std::function<bool(std::span<const std::string> ids, std::span<const Capacity> capacities)>;

    /// `isMonotone` promises that more capacity never harms. Most states are then settled by earlier answers.
    OwnRule(Works works, bool isMonotone);
    OwnRule(const OwnRule&) = delete;
    OwnRule& operator=(const OwnRule&) = delete;
    ~OwnRule();

    [[nodiscard]] const std::string& routing() const { return routing_; }

private:
    std::string routing_;
};

}  // namespace flowrel
