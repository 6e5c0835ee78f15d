// The figures of all steps of a timeline, and the ways to find them. docs/figures.md defines the figures.
#pragma once

#include "engine/model/amount.h"
#include "engine/time/timeline.h"

namespace flowrel::time {

struct Year : Provenance {
    std::vector<Amount> unreliability;  ///< By row.
    Amount hours;
    Amount energy;
    std::optional<Amount> events;  ///< None without repair data, or if they were not asked for.
    /// Where they were asked for, by variable, the events that its changes set off.
    std::vector<Amount> eventsBy;

    /// Each day's greatest unreliability.
    [[nodiscard]] std::vector<Amount> byDay(const Steps& steps) const;
};

enum class Wanted { Energy, Events, EventsByVariable };

/// Over the scenarios, by the run's method. Auto takes the first of the ways below that suits.
Year yearOf(const Timeline& timeline, Wanted wanted, const Run& run);

// These take one scenario, and events only where there are repair data.

/// Exact where no arc can bind, and the supplies' sums are few enough.
std::optional<Year> yearByConvolution(const Timeline& timeline, Wanted wanted, const Run& run);
/// Each state against all rows, by a census with this method.
Year yearByStates(const Timeline& timeline, Wanted wanted, Method method, const Run& run);
/// One analysis for each class of rows that fail alike. Under Auto, none if they are too many or too hard.
std::optional<Year> yearBySteps(const Timeline& timeline, Wanted wanted, const Run& run);
Year yearBySampling(const Timeline& timeline, Wanted wanted, const Run& run);

}  // namespace flowrel::time
