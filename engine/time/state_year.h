#pragma once

#include "engine/time/judge.h"

namespace flowrel::time {

/// What one state adds to a year, if it lasted through all steps.
struct StateYear {
    /// `isShort` is scratch, by row, and is left all 0.
    StateYear(const Steps& steps, std::span<const Shortfall> shortfalls, std::vector<char>& isShort);

    double hours = 0;
    double energy = 0;
    double stepsIntoFailure = 0;
};

/// For the judge's state, which fails in these rows: visits each variable with the events that its changes
/// set off, in so many hours of each row. It tries every state that leads here, so it holds under any rule.
void forEachWayIn(const Timeline& timeline, Judge& judge, std::span<const std::pair<Row, double>> hoursByRow,
                  const std::function<void(ComponentIndex, double)>& visit);

}  // namespace flowrel::time
