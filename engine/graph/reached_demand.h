#pragma once

#include "engine/graph/digraph.h"

namespace flowrel::graph {

/// The flow to several sinks where no capacity binds: the demand of those that can be reached.
class ReachedDemand final : public Evaluator {
public:
    explicit ReachedDemand(const Problem& problem);

    Level evaluate(std::span<const Degraded> degraded) override;

private:
    [[nodiscard]] Level search() const;

    const Problem& problem_;
    Digraph ways_;  ///< Labelled by component; free edges come after them all.
    std::vector<char> isOpen_;
    std::vector<Level> demandAt_;
    Level undamaged_ = 0;
};

}  // namespace flowrel::graph
