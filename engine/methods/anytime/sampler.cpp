#include "engine/methods/anytime/sampler.h"

#include <algorithm>
#include <atomic>

namespace flowrel {
namespace {

CutProposal proposalWithin(const Problem& problem, LevelRange levels, const Run& run) {
    Run pilot = run.within(run.secondsLeft() / 2);
    return {problem, levels, run.options().seed, pilot};
}

bool isNarrow(const Answer& answer) {
    return std::ranges::all_of(answer.points, [](const LevelFigures& point) {
        const Figures& figures = point.figures;
        const double wanted = figures.unreliability < 1e-3 ? 0.01 : 0.004;
        return figures.unreliabilityHigh - figures.unreliabilityLow <=
               std::min(wanted * figures.unreliability, 5e-4);
    });
}

}  // namespace

Sampler::Sampler(const Problem& problem, LevelRange levels, Run& run)
    : levels_(levels),
      seed_(run.options().seed),
      blockSize_(std::clamp<std::uint64_t>(50000 / (1 + problem.components.size()), 1, 256)),
      states_(problem),
      proposal_(proposalWithin(problem, levels, run)),
      proposedShare_(proposal_.isEmpty() ? 0 : (levels.isSingle() ? 0.5 : 0.0625)),
      team_(run.threads()),
      flows_(run.threads(), SampleFlow(problem, levels.high)),
      leastFlow_(MaxFlow(problem).solve(problem.lowestLevels(), levels.high)) {}

Sampler::Tally Sampler::drawBlock(std::uint64_t block, std::uint64_t count, SampleFlow& flow) const {
    Random random(seed_, block);
    std::vector<Degraded> degraded;
    std::vector<Level> scratch;
    Tally tally;
    for (std::uint64_t i = 0; i < count; ++i) {
        states_.draw(random, degraded);
        if (random.uniform() < proposedShare_) proposal_.force(random, degraded);
        const Level value = flow.flowWith(degraded);
        const double ratio = proposedShare_ > 0 ? proposal_.likelihoodRatio(degraded, value, scratch) : 0;
        tally[std::max(value, levels_.low - 1)].add(1 / (1 - proposedShare_ + proposedShare_ * ratio));
    }
    return tally;
}

void Sampler::drawBlocks(std::uint64_t blockCount, std::uint64_t wanted, const Run& run) {
    const std::uint64_t firstBlock = drawn_ / blockSize_;
    const auto sizeOf = [&](std::uint64_t i) {
        return std::min(blockSize_, wanted - (firstBlock + i) * blockSize_);
    };
    std::vector<Tally> tallies(blockCount);
    std::atomic<std::uint64_t> next = 0;
    team_.run([&](unsigned thread) {
        // A block that is begun is finished, so those done have no gaps.
        while (!run.expired() || (firstBlock == 0 && next == 0)) {
            const std::uint64_t i = next++;
            if (i >= blockCount) return;
            tallies[i] = drawBlock(firstBlock + i, sizeOf(i), flows_[thread]);
        }
    });
    for (std::uint64_t i = 0; i < std::min(next.load(), blockCount); ++i) {
        for (const auto& [flow, weights] : tallies[i]) tally_[flow] += weights;
        drawn_ += sizeOf(i);
    }
}

void Sampler::sample(Run& run, const AnswerSink& onImproved) {
    const std::optional<std::uint64_t> asked = run.options().samples;
    const std::uint64_t wanted = asked.value_or(std::uint64_t{1} << 62);
    const double start = run.secondsSpent();
    double lastShown = start;
    // Each point of the tally takes some 200 bytes, with its copies in an answer.
    while (drawn_ < wanted && (drawn_ == 0 || !run.expired()) && tally_.size() < run.memoryLimit() / 1000) {
        // The rounds do not depend on the clock, so a run that ends by precision repeats too.
        const std::uint64_t blocks = std::clamp<std::uint64_t>(drawn_ / blockSize_ / 4, 16, 256);
        const double before = run.secondsSpent();
        drawBlocks(std::min(blocks, (wanted - drawn_ - 1) / blockSize_ + 1), wanted, run);
        const double now = run.secondsSpent();
        seconds_ += now - before;
        run.report(asked ? static_cast<double>(drawn_) / static_cast<double>(wanted)
                         : (now - start) / (now - start + run.secondsLeft()));
        if (!asked && tally_.size() < 1000 && isNarrow(answer())) break;
        if (onImproved && now - lastShown > 0.1) {
            onImproved(answer());
            lastShown = run.secondsSpent();
        }
    }
}

Answer Sampler::answer() const {
    std::vector<Level> levels;
    if (leastFlow_ >= levels_.low) levels.push_back(leastFlow_);
    for (const auto& entry : tally_) {
        if (entry.first >= levels_.low && entry.first > leastFlow_ && entry.first < levels_.high)
            levels.push_back(entry.first);
    }
    levels.push_back(levels_.high);

    std::vector<Weights> working(levels.size());
    Weights above;
    auto falling = tally_.rbegin();
    for (std::size_t i = levels.size(); i-- > 0;) {
        for (; falling != tally_.rend() && falling->first >= levels[i]; ++falling) above += falling->second;
        working[i] = above;
    }
    Answer result{Method::MonteCarlo, Kind::Estimate, {}, drawn_, Text::tr("samples")};
    const double plainSamples = (1 - proposedShare_) * static_cast<double>(drawn_);
    Weights failing;
    auto rising = tally_.begin();
    for (std::size_t i = 0; i < levels.size(); ++i) {
        for (; rising != tally_.end() && rising->first < levels[i]; ++rising) failing += rising->second;
        Figures figures = estimateFrom(failing, working[i], plainSamples);
        // What the proposal misses shows only in plain samples, and cannot hide if it is above 3 in all of
        // them.
        const Probability unseen = std::min(proposal_.unseenBelow(levels[i]), 3 / plainSamples);
        figures.unreliabilityHigh = std::min(1.0, figures.unreliabilityHigh + unseen);
        result.points.push_back({levels[i], levels[i] <= leastFlow_ ? Figures::exact(1, 0) : figures});
    }
    return result;
}

}  // namespace flowrel
