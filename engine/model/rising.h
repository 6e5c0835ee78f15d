#pragma once

#include <vector>

#include <utility>
#include "flowrel/analysis.h"

namespace flowrel {

/// For figures whose true unreliability can only rise from each to the next: makes the values and both ends
/// of the intervals rise too. Exact figures move by no more than their rounding.
void makeRising(const std::vector<Figures*>& figures, Kind kind);

/// The same for the `figures` of some records.
template <typename Record>
void makeRising(std::vector<Record>& records, Kind kind) {
    std::vector<Figures*> figures;
    figures.reserve(records.size());
    for (Record& record : records) figures.push_back(&record.figures);
    makeRising(std::as_const(figures), kind);
}

}  // namespace flowrel
