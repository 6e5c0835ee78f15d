#pragma once

#include <compare>
#include <vector>

#include "engine/graph/max_flow.h"
#include "engine/studies/failures.h"

namespace flowrel::studies {

/// A component at or below a state, or (past the components) a shared risk that strikes.
struct Setback {
    std::int32_t item = 0;
    StateIndex state = 0;

    auto operator<=>(const Setback&) const = default;
};

/// Ascending, with each item at most once.
using Setbacks = std::vector<Setback>;

/// Tests and describes sets of setbacks on one network.
class FailureModel {
public:
    explicit FailureModel(Study& study);

    [[nodiscard]] const Problem& problem() const { return problem_; }

    bool meetsDemand(const Setbacks& setbacks);
    /// After meetsDemand() said yes: the least further setbacks that would break the flow which it found.
    [[nodiscard]] std::vector<Setback> threats() const;

    [[nodiscard]] bool isRisk(Setback setback) const {
        return setback.item >= std::ssize(problem_.components);
    }
    [[nodiscard]] Probability probabilityOf(const Setbacks& setbacks) const;
    /// The setbacks must miss the demand.
    Failure describe(const Setbacks& setbacks);

private:
    [[nodiscard]] Message wordsFor(const Failure& failure, bool byId) const;

    const Network& network_;

    Problem problem_;
    Level demand_;
    graph::MaxFlow flow_;
    graph::MaxFlow::Snapshot intact_;
    std::vector<std::vector<ComponentIndex>> members_;  ///< By risk.
};

}  // namespace flowrel::studies
