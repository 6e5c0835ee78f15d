// The least shedding under DC power flow, as a linear programme in angles, flows and outputs.
#pragma once

#include "engine/routing/grid.h"
#include "engine/routing/linear_programme.h"

namespace flowrel::routing {

/// It belongs to one thread.
class DcProgramme {
public:
    DcProgramme(const Grid& grid, double mostDemand, Run& run);

    /// Makes the solution for these amounts the start of every later solve.
    void startFrom(std::span<const double> amounts);
    /// Returns what is shed.
    double solve(std::span<const double> amounts);

    // Of the last solve.
    [[nodiscard]] Dispatch dispatch() const;
    [[nodiscard]] std::vector<double> loads() const;
    [[nodiscard]] std::vector<std::size_t> bottleneck() const;

private:
    using Index = LinearProgramme::Index;
    /// The rows of a bus, beside its balance.
    struct BusRows {
        std::optional<Index> passing;   ///< All that enters it or starts there.
        std::optional<Index> arriving;  ///< All that enters it, less what it takes.
    };
    struct LineParts {
        std::optional<Index> law;  ///< The row that ties its flow to the angles.
        Index forwards = 0;
        std::optional<Index> backwards;  ///< Only where buses limit what passes.
    };

    void addRows();
    void addLine(std::size_t line);
    void bound(std::span<const double> amounts);

    const Grid& grid_;
    double scale_;
    LinearProgramme programme_;  ///< Its first rows are the buses' balances.
    std::vector<BusRows> buses_;
    std::vector<LineParts> lines_;
    std::vector<Index> units_;
    std::vector<Index> loads_;
};

}  // namespace flowrel::routing
