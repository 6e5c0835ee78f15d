#pragma once

#include "engine/graph/max_flow.h"

namespace flowrel::graph {

/// Finds a state's maximum flow by repairing a flow of the undamaged network.
class DegradedFlow final : public Evaluator {
public:
    DegradedFlow(const Problem& problem, Level top);

    Level evaluate(std::span<const Degraded> degraded) override;
    /// As evaluate() left it.
    [[nodiscard]] MaxFlow& flow() { return flow_; }

private:
    const Problem& problem_;
    MaxFlow flow_;
    Level top_;
    MaxFlow::Snapshot undamaged_;
    std::vector<MaxFlow::Change> changes_;
};

}  // namespace flowrel::graph
