#include "engine/methods/anytime/weighted_draws.h"

#include <algorithm>

namespace flowrel::methods::anytime {

WeightedDraws::WeightedDraws(const Problem& problem, LevelRange levels, const Run& run)
    : options_(run.options()),
      wanted_(options_.samples.value_or(std::uint64_t{1} << 62)),
      blockSize_(std::clamp<std::uint64_t>(50000 / (1 + problem.components.size()), 1, 256)),
      states_(problem),
      proposal_(problem, levels, options_.seed, run.within(run.secondsLeft() / 2)),
      proposedShare_(proposal_.isEmpty() ? 0 : (levels.isSingle() ? 0.5 : 0.0625)) {}

void WeightedDraws::draw(std::uint64_t block, Evaluator& evaluator,
                         const std::function<void(const Sample&)>& visit) const {
    Random random(options_.seed, block);
    std::vector<Level> scratch;
    Sample sample;
    for (std::uint64_t left = std::min(blockSize_, wanted_ - block * blockSize_); left > 0; --left) {
        states_.draw(random, sample.degraded);
        if (random.uniform() < proposedShare_) proposal_.force(random, sample.degraded);
        sample.delivered = evaluator.evaluate(sample.degraded);
        const double ratio =
            proposedShare_ > 0 ? proposal_.likelihoodRatio(sample.degraded, sample.delivered, scratch) : 0;
        sample.weight = 1 / (1 - proposedShare_ + proposedShare_ * ratio);
        visit(sample);
    }
}

void WeightedDraws::run(Experiment experiment, const Run& run) {
    experiment.add = [this, add = experiment.add](Parcel& block) {
        ++blocks_;
        return add(block);
    };
    runExperiment(blocks_, (wanted_ - 1) / blockSize_ + 1, experiment, run);
}

Figures WeightedDraws::shareOf(const Weights& some, const Weights& others) const {
    return estimateFrom(some, others, plainSamples());
}

Figures WeightedDraws::riskBelow(Level level, const Weights& failing, const Weights& working) const {
    Figures figures = shareOf(failing, working);

    figures.unreliabilityHigh = std::min(1.0, figures.unreliabilityHigh + unseenBelow(level));
    return figures;
}

Probability WeightedDraws::unseenBelow(Level level) const {
    // What the proposal misses shows only in plain samples, and cannot hide if it is above 3 in all of them.
    return std::min(proposal_.unseenBelow(level), 3 / plainSamples());
}

Provenance WeightedDraws::provenance() const {
    Provenance result = provenanceOf(Method::MonteCarlo, Kind::Estimate, drawn(), Text::tr("samples"));
    if (options_.samples && drawn() < wanted_)
        result.warnings.push_back(
            Text::tr("Sampling stopped after %1 of the %2 samples asked for.", drawn(), wanted_));
    return result;
}

void WeightedDraws::report(const Run& run, double start) const {
    if (!options_.samples) return run.reportTime(start);
    run.report(static_cast<double>(drawn()) / static_cast<double>(wanted_));
}

}  // namespace flowrel::methods::anytime
