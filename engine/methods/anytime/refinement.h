#pragma once

#include <optional>
#include <vector>

#include "engine/methods/sweep/sweep.h"

namespace flowrel::methods::anytime {

/// The probability below which a round of bounds drops a table or a box. It falls so that each round takes
/// a few times as long as the last, and still fits the time left.
class ThresholdSchedule {
public:
    /// `quickening`: by what factor each fall may be steeper than the last.
    explicit ThresholdSchedule(double quickening = 4) : quickening_(quickening) {}

    /// None if no round that is worth its time would finish within `seconds`.
    [[nodiscard]] std::optional<Probability> next(double seconds) const;
    void record(Probability threshold, std::uint64_t work, double seconds);

private:
    double quickening_;
    Probability threshold_ = 0;  ///< 0 before the first round.
    double work_ = 0;
    double seconds_ = 0;
    double exponent_ = 0.8;  ///< The work grows as threshold^-exponent.
    double lastFall_ = 1;
};

/// Certified bounds on one reduced question, which tighten round by round.
class Refinement {
public:
    explicit Refinement(sweep::BlockPlans& plans)
        : plans_(plans), exactBlocks_(plans.question().blocks.size()) {}

    /// Runs one more round. False if none fits the run's budgets, or the answer is exact already.
    bool refine(Run& run);

    /// In the reduced levels.
    [[nodiscard]] const std::optional<Answer>& answer() const { return answer_; }

private:
    sweep::PassResult boundBlock(std::size_t block, Probability threshold, Run& run);

    sweep::BlockPlans& plans_;
    ThresholdSchedule schedule_;
    std::vector<std::optional<Answer>> exactBlocks_;
    std::optional<Answer> answer_;
    bool usesBoxesOnly_ = false;
    bool isOutOfMemory_ = false;
};

/// What two sets of certified bounds say together.
Answer intersection(const Answer& a, const Answer& b);

}  // namespace flowrel::methods::anytime
