// Making and measuring capacity distributions.
#pragma once

#include <optional>

#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

constexpr double hoursPerYear = 8760;
/// Probabilities whose sum is this near to 1 are rescaled; any other sum is an error.
constexpr double sumTolerance = 1e-3;
/// A sum this near to 1 is rescaled without a warning.
constexpr double quietSumTolerance = 1e-9;

Probability totalProbability(const Distribution& states);
Capacity meanCapacity(const Distribution& states);
/// The extremes among the states that can occur; 0 if there are none.
Capacity highestCapacity(const Distribution& states);
Capacity lowestCapacity(const Distribution& states);

/// Ascending, with equal capacities merged, impossible states left out and a sum of 1.
Distribution canonical(const Distribution& states);

/// Why an analysis would refuse these states, as a clause: "its probabilities sum to 1.1, not 1".
std::optional<Message> faultOf(const Distribution& states);

/// 1 - p in decimal, so that 0.999 gives 0.001 and not 0.0010000000000000009.
Probability complement(Probability probability);
/// The greatest unreliability that meets a target, with room for the rounding of an exact result.
inline Probability allowedRisk(Probability targetReliability) {
    return complement(targetReliability) * (1 + 1e-12);
}

Distribution upOrDown(Capacity rating, Probability availability);
Distribution byRepairTimes(Capacity rating, double mtbf, double mttr);
Distribution byOutages(Capacity rating, double outagesPerYear, double hoursEach);
/// `count` identical units side by side: the binomial distribution.
Distribution parallelUnits(int count, Capacity each, Probability availability);

}  // namespace flowrel
