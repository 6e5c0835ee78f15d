#pragma once

#include <compare>
#include <vector>

#include "engine/studies/failures.h"
#include "engine/studies/state_trial.h"

namespace flowrel::studies {

/// A component at or below a state (where an outage can help, just at it), or (past the components) a shared
/// risk that strikes.
struct Setback {
    std::int32_t item = 0;
    StateIndex state = 0;

    auto operator<=>(const Setback&) const = default;
};

/// Ascending, with each item at most once.
using Setbacks = std::vector<Setback>;

/// At the sinks' own demands, with a warning if there are scenarios.
Problem problemOfFailures(Study& study);

/// Tests and describes sets of setbacks on one network.
class FailureModel {
public:
    /// The arguments must outlive it. It belongs to one thread.
    FailureModel(const Network& network, const Problem& problem, Run& run);

    [[nodiscard]] const Problem& problem() const { return problem_; }

    bool meetsDemand(const Setbacks& setbacks);
    /// After meetsDemand() said yes: the least further setbacks that would break the flow which it found.
    std::vector<Setback> threats();

    [[nodiscard]] bool isRisk(Setback setback) const {
        return setback.item >= std::ssize(problem_.components);
    }
    [[nodiscard]] Probability probabilityOf(const Setbacks& setbacks) const;
    /// The setbacks must miss the demand.
    Failure describe(const Setbacks& setbacks);

private:
    [[nodiscard]] Message wordsFor(const Failure& failure, bool byId) const;

    const Network& network_;

    const Problem& problem_;
    std::unique_ptr<StateTrial> trial_;
    std::vector<std::vector<ComponentIndex>> members_;  ///< By risk.
};

}  // namespace flowrel::studies
