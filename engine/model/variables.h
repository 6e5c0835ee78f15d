#pragma once

#include <span>
#include <vector>

#include "engine/model/problem.h"

namespace flowrel {

/// All that is left to chance, each independent of the rest: the components, and then the shared risks, whose
/// state 0 is that they strike. A joint state lists those that are not in their highest state.
struct Variables {
    Variables() = default;
    Variables(const Problem& problem, std::span<const SharedRisk> risks);

    void addRisk(const SharedRisk& risk);
    [[nodiscard]] ComponentIndex size() const { return static_cast<ComponentIndex>(probabilities.size()); }
    [[nodiscard]] ComponentIndex componentCount() const {
        return size() - static_cast<ComponentIndex>(members.size());
    }
    [[nodiscard]] StateIndex top(ComponentIndex variable) const {
        return static_cast<StateIndex>(probabilities[variable].size()) - 1;
    }
    /// The number of joint states that can occur.
    [[nodiscard]] double stateCount() const;
    /// The components' states that follow from a joint state, in their order. `into` is overwritten.
    void onComponents(std::span<const Degraded> state, std::vector<Degraded>& into) const;

    std::vector<std::vector<Probability>> probabilities;  ///< By variable and state.
    std::vector<std::vector<ComponentIndex>> members;     ///< By risk.
};

/// Those of a network that can strike, and harm something.
std::vector<SharedRisk> sharedRisksOf(const Network& network);
inline bool isLive(const RiskGroup& group) {
    return group.probability > 0 && !group.members.empty();
}

}  // namespace flowrel
