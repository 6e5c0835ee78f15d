// The flows of a given dispatch. The intact grid is factorised once (by Eigen), and a few outages are a
// correction of low rank.
#pragma once

#include <memory>

#include "engine/routing/grid.h"

namespace flowrel::routing {

/// It belongs to one thread.
class PowerFlow {
public:
    PowerFlow(const Grid& grid, const Run& run);
    ~PowerFlow();

    /// Replaces the flows of lines that have a reactance by those of the intact grid, at these outputs, loads
    /// and controlled flows.
    void solveIntact(Dispatch& dispatch, std::span<const double> amounts);

    /// Takes the lines that are out from the amounts. False if they are too many to correct for.
    bool setOutages(std::span<const double> amounts);
    /// Whether a dispatch with intact flows serves all loads within all limits, under those outages. It
    /// checks the balance of each bus too, so a singular or split grid can only say no. Then `flows` has the
    /// flows.
    bool fits(const Dispatch& dispatch, std::span<const double> amounts);

    std::vector<double> flows;

private:
    struct Factors;

    /// The flows of a unit sent from one end of the line to the other.
    const std::vector<double>& transferOver(std::size_t line);
    void flowsOf(std::vector<double>& injections, std::vector<double>& into) const;

    const Grid& grid_;
    std::unique_ptr<Factors> factors_;
    std::vector<char> isBuilt_;  ///< By line: it has a reactance, and some capacity at its best.
    std::vector<std::vector<double>> transfers_;
    std::size_t transfersLeft_;
    std::vector<std::size_t> out_;
    std::vector<double> capacities_;
    std::vector<double> injections_;
    double tolerance_ = 0;
};

}  // namespace flowrel::routing
