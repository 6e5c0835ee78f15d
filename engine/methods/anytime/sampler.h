// Monte Carlo: one run of samples gives the whole curve.
//
// Samples come in blocks, each with its own random stream, and the blocks are added up in order. So a seed
// and a number of samples give the same bits on any number of threads.
#pragma once

#include <map>

#include "engine/methods/anytime/cut_proposal.h"
#include "engine/methods/anytime/interval.h"
#include "engine/methods/parallel.h"

namespace flowrel {

class Sampler {
public:
    /// The problem must be reduced. Runs the pilot, within a part of the run's time.
    Sampler(const Problem& problem, LevelRange levels, Run& run);

    /// Samples until the run ends, the number of samples in its options is drawn, or, with no such number,
    /// the intervals are as narrow as anyone reads them. It can be called again with more time.
    void sample(Run& run, const AnswerSink& onImproved);

    [[nodiscard]] Answer answer() const;
    [[nodiscard]] std::uint64_t drawn() const { return drawn_; }
    [[nodiscard]] double secondsSampling() const { return seconds_; }

private:
    using Tally = std::map<Level, Weights>;  ///< By flow.

    Tally drawBlock(std::uint64_t block, std::uint64_t count, SampleFlow& flow) const;
    void drawBlocks(std::uint64_t blockCount, std::uint64_t wanted, const Run& run);

    LevelRange levels_;
    std::uint64_t seed_;
    std::uint64_t blockSize_;
    StateSampler states_;
    CutProposal proposal_;
    double proposedShare_;
    Team team_;
    std::vector<SampleFlow> flows_;
    Level leastFlow_;
    Tally tally_;
    std::uint64_t drawn_ = 0;
    double seconds_ = 0;
};

}  // namespace flowrel
