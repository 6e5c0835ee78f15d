#include "engine/methods/anytime/cut_pilot.h"

#include <algorithm>
#include <cmath>

#include "engine/graph/degraded_flow.h"
#include "engine/model/state_sampler.h"

namespace flowrel::methods::anytime {
namespace {

/// Samplers under which a typical component is in its lowest state from rarely to almost half the time.
std::vector<StateSampler> weakenedSamplers(const Problem& problem) {
    std::vector<double> logs;
    for (const Component& component : problem.components) {
        if (component.levels.size() > 1)
            logs.push_back(std::log(std::max(1e-300, component.probabilities.front())));
    }
    std::ranges::sort(logs);
    std::vector<double> tilts;
    if (!logs.empty()) {
        for (const double share : {0.02, 0.05, 0.1, 0.2, 0.4})
            tilts.push_back(std::log(share) / std::min(-1e-9, logs[logs.size() / 2]));
        // Where components differ widely, the cuts that matter may be among the weakest or the strongest.
        tilts.push_back(std::log(0.2) / std::min(-1e-9, logs.back()));
        tilts.push_back(std::log(0.2) / std::min(-1e-9, logs.front()));
    }
    std::vector<StateSampler> samplers;
    samplers.reserve(tilts.size());
    for (const double tilt : tilts) samplers.emplace_back(problem, std::min(1.0, tilt));
    return samplers;
}

/// The greatest share, over the levels where failure is rare, of the cuts that were seen once.
double unseenShare(const Sightings& sightings, std::size_t firstBin) {
    const std::size_t binCount = sightings.begin()->second.bins.size();
    std::vector<double> all(binCount);
    std::vector<double> once(binCount);
    for (const auto& entry : sightings) {
        for (std::size_t bin = 0; bin < binCount; ++bin) {
            all[bin] += entry.second.bins[bin];
            if (entry.second.count == 1) once[bin] += entry.second.bins[bin];
        }
    }
    double share = 0;
    double allBelow = 0;
    double onceBelow = 0;
    for (std::size_t bin = 0; bin < binCount; ++bin) {
        allBelow += all[bin];
        onceBelow += once[bin];
        if (bin >= firstBin && allBelow > 0 && allBelow < rareProbability)
            share = std::max(share, onceBelow / allBelow);
    }
    return share;
}

}  // namespace

Sightings pilotCuts(const Problem& problem, LevelRange levels, Level binWidth, std::uint64_t seed,
                    const CutMeasure& measure, const Run& run) {
    const std::vector<StateSampler> samplers = weakenedSamplers(problem);
    graph::DegradedFlow flow(problem, levels.high);
    Random random(seed, UINT64_MAX);
    std::vector<Degraded> degraded;
    Sightings sightings;
    // Work is counted, not timed, so that a seed gives the same cuts on any machine.
    constexpr std::size_t mostWork = 60'000'000;
    const std::size_t mostStored = std::min<std::size_t>(4'000'000, run.memoryLimit() / 64);
    std::size_t work = 0;
    std::size_t stored = 0;
    for (std::size_t sample = 0, review = 256;
         !samplers.empty() && work < mostWork && stored < mostStored && !run.expired(); ++sample) {
        samplers[sample % samplers.size()].draw(random, degraded);
        work += 100 + problem.components.size();
        if (flow.evaluate(degraded) < levels.high) {
            const bool fromSink = sample / samplers.size() % 2 == 1;
            const auto members = graph::cutAround(
                problem, fromSink ? flow.flow().sinkSide() : flow.flow().sourceSide(), fromSink);
            Sighting& sighting = sightings[members];
            if (sighting.count++ == 0) {
                sighting.bins = measure(members);
                work += members.size() * sighting.bins.size() / 4;
                stored += 16 + members.size() / 2 + sighting.bins.size();
            }
        }
        if (sample < review) continue;
        review *= 2;
        const auto firstBin = static_cast<std::size_t>((levels.low - 1) / binWidth);
        if (sample > 4 * problem.components.size() && !sightings.empty() &&
            unseenShare(sightings, firstBin) < 1e-3)
            break;
    }
    return sightings;
}

}  // namespace flowrel::methods::anytime
