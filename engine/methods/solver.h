// The one interface behind which every method stands.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "engine/graph/problem.h"
#include "engine/model/run.h"
#include "flowrel/analysis.h"

namespace flowrel {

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

struct Answer {
    Method method = Method::Auto;
    Kind kind = Kind::Exact;
    /// Ascending, and ending at the range's high end. Between points the figures are those of the next up.
    std::vector<LevelFigures> points;
    std::uint64_t size = 0;
    Message sizeUnit;
    std::vector<Message> warnings;

    [[nodiscard]] Figures at(Level level) const;
};

/// A point at each level where either answer has one, with the figures that `combine` makes of theirs.
std::vector<LevelFigures> combinePoints(
    const Answer& a, const Answer& b, const std::function<Figures(const Figures&, const Figures&)>& combine);

/// Takes the answers of an anytime method as they improve.
using AnswerSink = std::function<void(const Answer&)>;

struct Question {
    const Problem& problem;
    /// Any levels from 0 up, also above the greatest flow. With commodities or a given boundary there is
    /// just one question, and this is {1, 1}.
    LevelRange levels;
    AnswerSink onImproved;  ///< May be empty.
};

/// Answers, or throws Unsupported (it never ignores a feature), BudgetExceeded or Cancelled.
using Solver = Answer (*)(const Question& question, Run& run);

/// Throws Unsupported for commodities and vector systems, naming methods that take them.
void requirePlainFlow(const Problem& problem, Method method);

}  // namespace flowrel
