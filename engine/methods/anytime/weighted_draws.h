// What all sampling has in common: blocks of weighted samples, each block from a random stream of its own.
#pragma once

#include "engine/methods/anytime/cut_proposal.h"
#include "engine/methods/anytime/interval.h"
#include "engine/methods/experiment.h"

namespace flowrel::methods::anytime {

struct Sample {
    std::vector<Degraded> degraded;
    Level delivered = 0;
    double weight = 1;
};

class WeightedDraws {
public:
    /// Runs the pilot, within half of the run's time.
    WeightedDraws(const Problem& problem, LevelRange levels, const Run& run);

    /// Visits the samples of a block. Threads may call this at once.
    void draw(std::uint64_t block, Evaluator& evaluator,
              const std::function<void(const Sample&)>& visit) const;
    /// Draws on from where it stopped, until the run ends or has the number of samples that it asks for.
    void run(Experiment experiment, const Run& run);

    /// The share of some samples in all that were added.
    [[nodiscard]] Figures shareOf(const Weights& some, const Weights& others) const;
    /// The same for those that deliver less than `level`, with room for failures that the pilot has missed.
    [[nodiscard]] Figures riskBelow(Level level, const Weights& failing, const Weights& working) const;
    [[nodiscard]] Probability unseenBelow(Level level) const;
    [[nodiscard]] Provenance provenance() const;

    [[nodiscard]] bool arePlain() const { return proposal_.isEmpty(); }
    [[nodiscard]] std::uint64_t blocks() const { return blocks_; }
    [[nodiscard]] std::uint64_t drawn() const { return std::min(wanted_, blocks_ * blockSize_); }
    /// How much of the samples that the options ask for is drawn, or else of the time since `start`.
    void report(const Run& run, double start) const;

private:
    [[nodiscard]] double plainSamples() const { return (1 - proposedShare_) * static_cast<double>(drawn()); }

    const Options& options_;
    std::uint64_t wanted_;
    std::uint64_t blockSize_;
    StateSampler states_;
    CutProposal proposal_;
    double proposedShare_;
    std::uint64_t blocks_ = 0;
};

}  // namespace flowrel::methods::anytime
