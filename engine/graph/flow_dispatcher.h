#pragma once

#include "engine/graph/max_flow.h"
#include "engine/model/dispatcher.h"

namespace flowrel::graph {

/// Under a maximum flow, a shortfall below this share of the greatest demand is binary noise.
constexpr double flowTolerance = 1e-12;

/// A maximum flow, counted in steps so fine that no user's number can tell. So what it finds does not depend
/// on what it was asked before.
class FlowDispatcher final : public Dispatcher {
public:
    /// `mostDemand` is the most that all demands will ever add up to.
    FlowDispatcher(std::shared_ptr<const Problem> skeleton, double mostDemand);

    void set(AmountIndex amount, double value) override;
    double unserved() override;
    /// After unserved(): the amounts, demands among them, that make up a minimum cut.
    [[nodiscard]] std::vector<ComponentIndex> cut() const;

private:
    std::shared_ptr<const Problem> skeleton_;
    MaxFlow flow_;
    double step_;
    double mostDemand_;
    std::vector<Level> levels_;
    std::vector<ComponentIndex> changed_;
    std::vector<MaxFlow::Change> falling_;
    Level demand_ = 0;
};

}  // namespace flowrel::graph
