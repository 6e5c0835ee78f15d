// Draws states so that the pool's cuts fail often, with the weights that undo it. Each tilt raises the odds
// of one cut's losses exponentially, until they use up its slack in some rows. Plain draws, and draws with
// one variable forced down, stand guard for what the pool lacks.
#pragma once

#include "engine/model/random.h"
#include "engine/time/cut_pool.h"

namespace flowrel::time {

class TiltedStates {
public:
    TiltedStates(const Timeline& timeline, const CutPool& pool);

    /// `states` is scratch, by variable.
    void draw(Random& random, StateVector& states, std::vector<Degraded>& degraded) const;
    /// Its probability over that of drawing it. `losses` is scratch.
    [[nodiscard]] double weightOf(std::span<const Degraded> degraded, std::vector<double>& losses) const;
    /// A step, likelier where the pool fails, with its probability.
    [[nodiscard]] std::pair<std::size_t, Probability> drawStep(Random& random) const;

private:
    struct Tilt {
        std::size_t cut = 0;
        double strength = 0;
        double logScale = 0;  ///< Of the mean of exp(strength * loss).
        double share = 0;
        std::vector<double> upTo;  ///< The tilted probabilities of all losers' states, summed for each.
    };

    [[nodiscard]] Tilt tiltOf(std::size_t cut, double strength, double& meanLoss) const;
    void addTilts(std::size_t cut);

    const Variables& variables_;
    const Steps& steps_;
    const CutPool& pool_;
    std::vector<Tilt> tilts_;
    std::vector<double> tiltsUpTo_;
    std::vector<std::vector<std::pair<std::size_t, const double*>>>
        lossesBy_;                        ///< By variable: cuts, and losses by state.
    std::vector<Probability> belowTop_;   ///< By variable.
    std::vector<ComponentIndex> random_;  ///< Those that can be below their top.
    double plainShare_ = 1;
    double forcedShare_ = 0;
    std::vector<double> stepsUpTo_;
};

}  // namespace flowrel::time
