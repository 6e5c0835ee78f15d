// The shortcut that spares most states their linear programme. It moves each origin's traffic towards the
// paths that are cheapest when fuller limits cost exponentially more. That soon gives either a routing that
// fits, or prices under which the traffic needs more than there is: both are proofs.
#pragma once

#include <optional>

#include "engine/routing/path_finder.h"

namespace flowrel::routing {

/// It belongs to one thread.
class Balancer {
public:
    Balancer(const Roads& roads, Run& run);

    /// Whether all can be routed. None if it is too close to call.
    std::optional<bool> decide(const Loads& capacities, std::span<const double> demands);
    /// After it said yes: of that routing.
    [[nodiscard]] const Loads& loads() const { return routing_.total; }

private:
    struct Routing {
        std::vector<Loads> byOrigin;
        Loads total;
    };
    /// Prices, under which so much must go unserved less what the capacities are worth.
    struct Proof {
        Loads prices;
        double needed = 0;
    };

    void prepare();
    [[nodiscard]] double fullest() const;
    void setPrices(double steepness);
    /// Sends all of an origin's traffic on its cheapest paths. Returns what has none.
    double route(const Roads::Origin& origin, Loads& loads);
    [[nodiscard]] double bestStep(const Loads& from, const Loads& to, double steepness);
    /// Returns the traffic that has no path.
    double sweep(double steepness, bool replacesAll);
    bool provesFailure(double steepness);
    [[nodiscard]] bool isKnownToFail() const;

    const Roads& roads_;
    Run& run_;
    PathFinder finder_;
    std::optional<Routing> usual_;
    Routing routing_;
    Loads capacities_;
    std::vector<double> demands_;
    double tolerance_ = 0;
    double peak_ = 1;  ///< The loading at which a limit's price is the inverse of its capacity.
    Loads prices_;
    Loads trial_;
    std::vector<double> passing_;
    std::vector<WayIndex> path_;
    std::vector<LimitIndex> moved_;
    std::vector<Proof> proofs_;  ///< For the present demands.
};

}  // namespace flowrel::routing
