#pragma once

#include <deque>
#include <memory>
#include <mutex>

#include "engine/methods/sweep/diagram.h"

namespace flowrel {

/// The diagrams of the blocks swept last, found by everything but their probabilities. Thread-safe.
/// The key holds all that a sweep reads: whatever else a sweep learns to read must join it.
class SweepCache {
public:
    using Diagram = methods::sweep::SweepDiagram;

    static constexpr std::size_t mostBytes = std::size_t{128} << 20;

    [[nodiscard]] std::shared_ptr<const Diagram> find(const Problem& block, methods::LevelRange levels) const;
    void keep(const Problem& block, Diagram diagram);

private:
    struct Entry {
        Problem block;
        std::shared_ptr<const Diagram> diagram;
        std::size_t bytes = 0;
    };

    mutable std::mutex mutex_;
    std::deque<Entry> entries_;  ///< The newest first.
    std::size_t bytes_ = 0;
};

}  // namespace flowrel
