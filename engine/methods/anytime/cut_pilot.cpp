#include "engine/methods/anytime/cut_pilot.h"

#include <algorithm>
#include <cmath>

#include <numeric>
#include <utility>
#include "engine/graph/degraded_flow.h"
#include "engine/model/state_sampler.h"

namespace flowrel::methods::anytime {
namespace {

/// Tilts under which a typical component is in its lowest state from rarely to almost half the time.
std::vector<double> weakenings(const Problem& problem) {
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
        // In a large network even those put many failures into one cut, and hide the likely small ones.
        for (const double failures : {2, 6}) {
            if (const double share = failures / static_cast<double>(logs.size()); share < 0.015)
                tilts.push_back(std::log(share) / std::min(-1e-9, logs[logs.size() / 2]));
        }
        // Where components differ widely, the cuts that matter may be among the weakest or the strongest.
        tilts.push_back(std::log(0.2) / std::min(-1e-9, logs.back()));
        tilts.push_back(std::log(0.2) / std::min(-1e-9, logs.front()));
    }
    for (double& tilt : tilts) tilt = std::min(1.0, tilt);
    return tilts;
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

Pilot pilotCuts(const Problem& problem, LevelRange levels, Level binWidth, std::uint64_t seed,
                const CutMeasure& measure, const Run& run) {
    // Work is counted, not timed, so that a seed gives the same cuts on any machine.
    constexpr std::size_t mostWork = 60'000'000;
    const std::size_t mostStored = std::min<std::size_t>(4'000'000, run.memoryLimit() / 64);
    std::size_t work = 0;
    std::size_t stored = 0;
    graph::DegradedFlow flow(problem, levels.high);
    Sightings sightings;
    const auto look = [&](std::span<const Degraded> degraded, bool fromSink, std::uint64_t count) {
        work += 100 + problem.components.size();
        if (flow.evaluate(degraded) >= levels.high) return;
        const auto members =
            graph::cutAround(problem, fromSink ? flow.flow().sinkSide() : flow.flow().sourceSide(), fromSink);
        Sighting& sighting = sightings[members];
        if (std::exchange(sighting.count, sighting.count + count) > 0) return;
        sighting.bins = measure(members);
        work += members.size() * sighting.bins.size() / 4;
        stored += 16 + members.size() / 2 + sighting.bins.size();
    };

    // These are no chance finds, so they count as seen twice.
    Degraded single;
    for (; single.component < std::ssize(problem.components) && work < mostWork / 2 &&
           stored < mostStored / 2 && !run.expired();
         ++single.component) {
        if (problem.components[single.component].levels.size() > 1)
            look({&single, 1}, single.component % 2 == 1, 2);
    }

    const std::vector<double> tilts = weakenings(problem);
    std::vector<StateSampler> samplers;
    samplers.reserve(tilts.size());
    for (const double tilt : tilts) samplers.emplace_back(problem, tilt);
    Random random(seed, UINT64_MAX);
    std::vector<Degraded> degraded;
    const std::size_t leastSamples = std::max<std::size_t>(256, 4 * problem.components.size());
    std::size_t sample = 0;
    for (std::size_t review = 256;
         !samplers.empty() && work < mostWork && stored < mostStored && !run.expired(); ++sample) {
        samplers[sample % samplers.size()].draw(random, degraded);
        look(degraded, sample / samplers.size() % 2 == 1, 1);
        if (sample < review) continue;
        review *= 2;
        const auto firstBin = static_cast<std::size_t>((levels.low - 1) / binWidth);
        if (sample >= leastSamples && !sightings.empty() && unseenShare(sightings, firstBin) < 1e-3) break;
    }

    for (auto& [members, sighting] : sightings) {
        if (sighting.count > 1) continue;
        const Probability probability = std::accumulate(sighting.bins.begin(), sighting.bins.end(), 0.0);
        double expected = 0;
        for (const double tilt : tilts)
            expected +=
                std::pow(probability, tilt) * static_cast<double>(sample) / static_cast<double>(tilts.size());
        sighting.standsFor = 1 / std::clamp(expected, 1e-100, 1.0);
    }
    return {std::move(sightings),
            single.component == std::ssize(problem.components) && sample >= leastSamples};
}

}  // namespace flowrel::methods::anytime
