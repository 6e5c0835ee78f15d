#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "flowrel/network.h"

namespace flowrel::time {

using Row = std::int32_t;
using SeriesIndex = std::int32_t;
using Factors = std::span<const double>;  ///< By series.

/// A network's steps of time, with equal steps merged into rows of factors. With no profiles, a year at
/// factor 1.
struct Steps {
    explicit Steps(const Network& network);

    [[nodiscard]] std::size_t count() const { return rowOf.size(); }
    [[nodiscard]] double allHours() const { return hours * static_cast<double>(count()); }
    [[nodiscard]] Row rowCount() const { return static_cast<Row>(hoursIn.size()); }
    [[nodiscard]] std::size_t seriesCount() const { return isDemand.size(); }
    [[nodiscard]] Factors factors(Row row) const {
        return {table.data() + row * seriesCount(), seriesCount()};
    }
    /// The steps that a day has a part of, from the first to past the last.
    [[nodiscard]] std::pair<std::size_t, std::size_t> stepsOfDay(std::size_t day) const;
    [[nodiscard]] std::size_t dayCount() const;

    double hours = 1;  ///< In a step.
    /// By amount. Series 0 is always 1. Equal profiles are one series, but none serves both capacities and
    /// demands.
    std::vector<SeriesIndex> seriesOf;
    std::vector<char> isDemand;  ///< By series.
    std::vector<double> table;
    std::vector<Row> rowOf;       ///< By step.
    std::vector<double> hoursIn;  ///< By row.
    /// By row: the other rows that time moves into it from, and how often.
    std::vector<std::vector<std::pair<Row, double>>> arrivals;
};

}  // namespace flowrel::time
