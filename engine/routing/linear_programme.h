// GLPK, with its traps closed. A programme is made, used and destroyed on one thread.
#pragma once

#include <span>
#include <vector>

#include "engine/model/run.h"

struct glp_prob;

namespace flowrel::routing {

/// Minimises. Amounts should be scaled so that the whole demand is about `usualTotal`.
class LinearProgramme {
public:
    static constexpr double usualTotal = 1024;
    using Index = int;  ///< From 0.
    using Entries = std::vector<std::pair<Index, double>>;

    explicit LinearProgramme(Run& run);
    LinearProgramme(const LinearProgramme&) = delete;
    LinearProgramme& operator=(const LinearProgramme&) = delete;
    ~LinearProgramme();

    /// Bounds may be infinite.
    Index addRow(double low, double high);
    /// A row may be among the entries more than once.
    Index addColumn(double cost, double low, double high, Entries entries);
    void boundRow(Index row, double low, double high);
    void boundColumn(Index column, double low, double high);

    /// Keeps the columns and the basis as they are, for restart().
    void remember();
    /// Each solve from there gives the same bits, whatever was solved in between.
    void restart();

    /// From the present basis, after bounds have changed or columns were added. Throws at the run's end, and
    /// Error if the solver fails; a failure is never taken for an answer.
    void solve(bool boundsHaveChanged);
    /// The same in rational arithmetic, for an optimum too near a limit to trust.
    void solveExactly();
    /// Whether a shortfall of this share of the demand calls for that.
    static bool isNearTie(double share) { return share > 1e-10 && share < 1e-6; }

    [[nodiscard]] double objective() const;
    [[nodiscard]] double value(Index column) const;
    [[nodiscard]] double reducedCost(Index column) const;
    [[nodiscard]] double rowValue(Index row) const;
    [[nodiscard]] double price(Index row) const;

private:
    [[nodiscard]] bool trySimplex(int method);

    Run& run_;
    glp_prob* problem_;
    std::vector<int> rowStatuses_;
    std::vector<int> columnStatuses_;
};

/// A power of two, which costs no digit, that brings a demand near the usual total.
double scaleFor(double demand);

}  // namespace flowrel::routing
