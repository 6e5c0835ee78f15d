// How often a network fails at its own demands, with no profiles. docs/figures.md defines the figures.
#pragma once

#include "engine/analysis/answers.h"
#include "engine/time/chains.h"

namespace flowrel::time {

struct Frequency : Solution {
    Amount failures;                 ///< A year.
    std::vector<Amount> byVariable;  ///< Those that its changes set off, in the order of Chains.
};

/// Of a valid network. Throws InputError where something that matters has no repair data.
Frequency frequencyOf(const Network& network, const Run& run);

struct SinkFrequency {
    Figures figures;
    Amount failures;
};
struct SinkFrequencies : Provenance {
    std::vector<SinkFrequency> sinks;  ///< Each if it alone had to be served.
};

/// Certified, from two passes for all sinks. None where the method has no such pass, or it is out of reach.
std::optional<SinkFrequencies> sinkFrequenciesOf(const Network& network, const Run& run);

}  // namespace flowrel::time
