// Failures of one level whose probability needs no sampling. Samples then measure only the rest, and their
// noise shrinks with its share.
#pragma once

#include <array>
#include "engine/methods/solver.h"

namespace flowrel::methods::anytime {

struct Conditioned {
    Problem problem;
    Figures removed =
        Figures::exact(1, 0);  ///< Its unreliability is the probability that some removed state occurs.
};

/// Removes the states that miss the level with all else at its best. It may stop early, after counted work or
/// with the run.
Conditioned withoutFatalStates(const Problem& problem, Level level, const Run& run);

/// That the components at the source, or those at the sink, fall short together.
class TerminalCuts {
public:
    TerminalCuts(const Problem& problem, Level level);

    [[nodiscard]] const Figures& figures() const { return figures_; }
    [[nodiscard]] bool fail(std::span<const Degraded> degraded) const;

private:
    const Problem& problem_;
    std::vector<int> cutOf_;  ///< By component: 0, 1, or 2 for neither.
    std::array<Level, 2> slack_{};
    Figures figures_ = Figures::exact(1, 0);
};

}  // namespace flowrel::methods::anytime
