#pragma once

#include <memory>

#include "engine/methods/anytime/refinement.h"

namespace flowrel::methods::anytime {

/// Bounds from a coarser step. With capacities rounded down the flow can only fall, and rounded up only
/// rise. Fewer levels give smaller cells and more equal tables, so this reaches further than the fine
/// sweep where capacities are as varied as real ones.
class CoarseBounds {
public:
    static constexpr Level coarseTop = 120;

    explicit CoarseBounds(const ReducedQuestion& fine);
    ~CoarseBounds();

    /// One more round on both sides. False if neither could improve.
    bool refine(Run& run);
    /// In the levels of the fine reduced question.
    [[nodiscard]] std::optional<Answer> answer() const;

private:
    struct Side;

    LevelRange fineLevels_;
    double roundings_;
    Level step_;
    std::unique_ptr<Side> down_;
    std::unique_ptr<Side> up_;
};

}  // namespace flowrel::methods::anytime
