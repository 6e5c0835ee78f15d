#pragma once

#include <deque>
#include <memory>
#include <mutex>

#include "engine/methods/sweep/diagram.h"

namespace flowrel {

/// The diagrams of the blocks swept last, found by everything but their probabilities. Thread-safe.
class SweepCache {
public:
    static constexpr std::size_t mostBytes = std::size_t{128} << 20;

    [[nodiscard]] std::shared_ptr<const SweepDiagram> find(const Problem& block, LevelRange levels) const;
    void keep(const Problem& block, SweepDiagram diagram);

private:
    struct Entry {
        Problem block;
        std::shared_ptr<const SweepDiagram> diagram;
        std::size_t bytes = 0;
    };

    mutable std::mutex mutex_;
    std::deque<Entry> entries_;  ///< The newest first.
    std::size_t bytes_ = 0;
};

}  // namespace flowrel
