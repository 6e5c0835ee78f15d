#pragma once

#include <functional>
#include <memory>
#include "engine/model/run.h"

namespace flowrel::methods {

/// Runs a task on several threads at once. The tasks share out the work among themselves.
class Team {
public:
    explicit Team(unsigned size);
    ~Team();

    [[nodiscard]] unsigned size() const { return size_; }

    /// Calls task(0) to task(size() - 1), waits for them all, and rethrows what one of them threw.
    void run(const std::function<void(unsigned)>& task);
    /// Calls task(0) to task(count - 1), each on whichever thread is free.
    void forEach(std::size_t count, const std::function<void(std::size_t)>& task);

private:
    struct Threads;

    unsigned size_;
    std::unique_ptr<Threads> threads_;  ///< Made on first use, so that small problems start none.
};

/// Adds a block to the totals, and says whether more are wanted.
using AddBlock = std::function<bool()>;
/// Draws the block of this number. It belongs to one thread.
using DrawBlock = std::function<AddBlock(std::uint64_t block)>;

/// Runs the blocks of samples from `first` to before `end` on the run's threads, until the run ends. They are
/// added one at a time and in order, so the totals do not depend on the number of threads. Block 0 is drawn
/// even if the time is up. `watch` is called between additions, on the calling thread.
void runBlocks(std::uint64_t first, std::uint64_t end, const std::function<DrawBlock(Run&)>& makeDrawer,
               const std::function<void()>& watch, const Run& run);

}  // namespace flowrel::methods
