// Years of failures and repairs, one event after another. docs/figures.md defines the figures.
#pragma once

#include "engine/model/moments.h"
#include "engine/time/timeline.h"

namespace flowrel::time {

struct SimulatedYears : Provenance {
    std::vector<double> downtimes;  ///< Of each year in hours, ascending.
    Amount downtime;
    Amount failures;
    Amount energy;
};

/// Fewer years if the time runs out, with a warning. With no count, as many as make the downtime known well.
/// A seed and a count give the same bits on any number of threads. Throws InputError without repair data.
SimulatedYears simulate(const Timeline& timeline, std::optional<std::uint64_t> years, const Run& run);

}  // namespace flowrel::time
