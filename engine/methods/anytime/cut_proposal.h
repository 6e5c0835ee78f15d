// Importance sampling for rare failures, after Karp and Luby's estimator of a union.
//
// A pilot finds the cuts that fail in a weakened network. A proposed sample then picks one of them and a low
// capacity for it, draws the cut's components so that they add up to that, and draws all else as usual. Its
// likelihood ratio needs only the capacities of the known cuts. Mixed with plain samples the estimate is
// unbiased whichever cuts were found, and its relative error does not grow as failures get rarer.
#pragma once

#include <vector>

#include "engine/methods/solver.h"
#include "engine/model/state_sampler.h"

namespace flowrel::methods::anytime {

class CutProposal {
public:
    /// The result depends on the seed alone, unless the run ends first.
    CutProposal(const Problem& problem, LevelRange levels, std::uint64_t seed, const Run& run);

    /// Whether no failure is rare enough to need it, or the rule is one in which cuts do not decide.
    [[nodiscard]] bool isEmpty() const { return choices_.empty(); }

    /// Turns a plain sample into a proposed one.
    void force(Random& random, std::vector<Degraded>& degraded) const;

    /// A sample's probability under the proposal over its true one. `shortfalls` is a thread's scratch.
    double likelihoodRatio(std::span<const Degraded> degraded, Level flow,
                           std::vector<Level>& shortfalls) const;

    /// The chance of a flow below `level` through cuts that the pilot may have missed, or that were left out.
    /// After a pilot that was cut short, that can be anything.
    [[nodiscard]] Probability unseenBelow(Level level) const;

    /// Capacities are counted in bins of `binWidth_` levels, rounded down. Only the low bins are kept.
    using Bins = std::vector<Probability>;

private:
    struct Cut {
        std::vector<ComponentIndex> members;
        Level highestBin = 0;
        std::vector<Bins> tails;  ///< The capacity of the members from each one on.
    };
    struct Choice {
        double cumulative;
        std::size_t cut;
        std::size_t bin;
    };

    [[nodiscard]] Level binOf(ComponentIndex component, std::size_t state) const {
        return problem_.components[component].levels[state] / binWidth_;
    }
    [[nodiscard]] std::vector<Bins> tailsOf(const std::vector<ComponentIndex>& members,
                                            std::size_t binCount) const;
    void chooseBoosts(const Bins& total, LevelRange levels);
    void addCut(const std::vector<ComponentIndex>& members);

    const Problem& problem_;
    Level binWidth_;
    std::vector<double> boosts_;  ///< By a cut's bin: how much more often than its due it is proposed.
    std::vector<Cut> cuts_;
    std::vector<std::vector<std::size_t>> cutsOf_;  ///< By component.
    std::vector<Choice> choices_;
    Bins unseen_;
};

}  // namespace flowrel::methods::anytime
