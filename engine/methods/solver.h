// The one interface behind which every method stands.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "engine/model/amount.h"
#include "engine/model/problem.h"
#include "engine/model/provenance.h"
#include "engine/model/run.h"

namespace flowrel::methods {

/// The demands of interest, both ends included: one level, or 1 to the greatest flow for a curve.
struct LevelRange {
    Level low = 1;
    Level high = 1;

    [[nodiscard]] bool isSingle() const { return low == high; }
    bool operator==(const LevelRange&) const = default;
};

struct LevelFigures {
    Level level = 0;
    Figures figures;
};

struct Answer : Provenance {
    /// Ascending, and ending at the range's high end. Between points the figures are those of the next up.
    std::vector<LevelFigures> points;
    /// Where it was asked for, the unreliability given each state of each component.
    std::vector<std::vector<Amount>> given;
    /// With them, for each component its gain if best, its loss if worst, and their sum.
    std::vector<std::vector<Amount>> effects;
    /// Where it was asked for, the figures of each sink if it alone had to be served.
    std::vector<Figures> sinks;
    /// Of certified bounds: at most how often any term of their sums has been rounded.
    double roundings = 0;

    [[nodiscard]] Figures at(Level level) const;
    /// Widens bounds by what their roundings can have cost, and `more` besides. Exact answers stay.
    void certify(double more);
    /// Makes the unreliability given any state the overall one.
    void ignoreStates(const Problem& problem);
};

/// A point at each level where either answer has one, with the figures that `combine` makes of theirs.
std::vector<LevelFigures> combinePoints(
    const Answer& a, const Answer& b, const std::function<Figures(const Figures&, const Figures&)>& combine);

/// Takes the answers of an anytime method as they improve.
using AnswerSink = std::function<void(const Answer&)>;

struct Question {
    const Problem& problem;
    /// Any levels from 0 up, also above the greatest flow. Under a rule that has no curve there is
    /// just one question, and this is {1, 1}.
    LevelRange levels;
    AnswerSink onImproved;  ///< May be empty.
    /// Only the sweep along a tree takes any. For other solvers they are split into cases beforehand.
    std::span<const SharedRisk> risks;
};

/// Answers, or throws BudgetExceeded or Cancelled. The rule has what the list of methods says that it needs.
using Solver = Answer (*)(const Question& question, Run& run);

/// At most how often the probability of a box of states is rounded, however the box was split off.
double boxRoundings(const Problem& problem);

}  // namespace flowrel::methods
