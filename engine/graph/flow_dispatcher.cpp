#include "engine/graph/flow_dispatcher.h"

#include <cmath>

namespace flowrel::graph {

FlowDispatcher::FlowDispatcher(std::shared_ptr<const Problem> skeleton, double mostDemand)
    : skeleton_(std::move(skeleton)),
      flow_(*skeleton_),
      step_(std::ldexp(1.0, std::ilogb(std::max(mostDemand, 1e-200)) - 55)),
      mostDemand_(mostDemand),
      levels_(skeleton_->components.size()) {}

void FlowDispatcher::set(AmountIndex amount, double value) {
    const auto level = static_cast<Level>(std::min(value, 2 * mostDemand_) / step_);
    if (level == levels_[amount]) return;
    if (skeleton_->components[amount].ref.kind == ComponentKind::Demand) demand_ += level - levels_[amount];
    if (levels_[amount] == flow_.level(static_cast<ComponentIndex>(amount)))
        changed_.push_back(static_cast<ComponentIndex>(amount));
    levels_[amount] = level;
}

double FlowDispatcher::unserved() {
    // What rises goes first, and makes room for the flow that must leave what falls.
    falling_.clear();
    for (const ComponentIndex c : changed_) {
        if (levels_[c] < flow_.level(c)) {
            falling_.push_back({c, levels_[c]});
        } else {
            flow_.setLevel(c, levels_[c]);
        }
    }
    changed_.clear();
    flow_.lowerLevels(falling_);
    const double shortfall = static_cast<double>(demand_ - flow_.augment(demand_)) * step_;
    return shortfall > flowTolerance * mostDemand_ ? shortfall : 0;
}

std::vector<ComponentIndex> FlowDispatcher::cut() const {
    return cutAround(*skeleton_, flow_.sourceSide(), false);
}

}  // namespace flowrel::graph
