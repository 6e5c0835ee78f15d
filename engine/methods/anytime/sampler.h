// Monte Carlo: one run of samples gives the whole curve. A seed and a number of samples give the same bits on
// any number of threads.
#pragma once

#include <map>

#include "engine/methods/anytime/plain_failures.h"
#include "engine/methods/anytime/weighted_draws.h"

namespace flowrel::methods::anytime {

class Sampler {
public:
    /// A maximum flow must be reduced. Runs the pilot, within a part of the run's time.
    Sampler(const Problem& problem, LevelRange levels, const Run& run);

    /// Samples until the run ends, the number of samples in its options is drawn, or, with no such number,
    /// the intervals are as narrow as anyone reads them. It can be called again with more time.
    void sample(const Run& run, const AnswerSink& onImproved);

    [[nodiscard]] Answer answer() const;
    [[nodiscard]] double secondsSampling() const { return seconds_; }

private:
    using Tally = std::map<Level, Weights>;  ///< By what the samples deliver.

    /// Returns whether more samples are wanted.
    bool add(Parcel& block, const Run& run);

    Conditioned conditioned_;
    const Problem& problem_;
    LevelRange levels_;
    WeightedDraws draws_;
    std::optional<TerminalCuts> cuts_;  ///< Samples that fail there are not counted.
    Level leastFlow_;                   ///< No state delivers less.
    Tally tally_;
    std::uint64_t nextReview_;
    double seconds_ = 0;
};

}  // namespace flowrel::methods::anytime
