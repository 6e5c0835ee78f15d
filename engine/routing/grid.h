// A network as DC power flow sees it. Lines, units and loads are numbered as its arcs, sources and sinks are.
#pragma once

#include <optional>
#include <span>

#include <cmath>
#include "engine/model/dispatcher.h"

namespace flowrel::routing {

using Bus = std::int32_t;

struct Grid {
    struct Line {
        Bus from = 0;
        Bus to = 0;
        double susceptance = 0;  ///< Over that of a usual line. 0: its flow is controlled.
        bool isTwoWay = true;
    };
    struct Terminal {
        Bus bus = 0;
        std::optional<AmountIndex> amount;  ///< None: unlimited.
    };
    struct BusLimit {
        std::optional<AmountIndex> amount;
        bool transit = true;
    };

    explicit Grid(const Network& network);

    [[nodiscard]] Bus busCount() const { return static_cast<Bus>(buses.size()); }
    /// A line is out while it or one of its buses has no capacity.
    [[nodiscard]] double capacityOf(std::size_t line, std::span<const double> amounts) const;
    static double limitOf(const std::optional<AmountIndex>& amount, std::span<const double> amounts) {
        return amount ? amounts[*amount] : HUGE_VAL;
    }

    std::vector<Line> lines;
    std::vector<BusLimit> buses;
    std::vector<Terminal> units;
    std::vector<Terminal> loads;
    std::size_t componentCount = 0;
    bool hasBusLimits = false;
    std::vector<double> usualAmounts;  ///< With all at its best.
};

/// A way to run it.
struct Dispatch {
    std::vector<double> outputs;  ///< By unit.
    std::vector<double> flows;    ///< By line.
};

}  // namespace flowrel::routing
