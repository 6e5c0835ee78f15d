#pragma once

#include <functional>
#include <memory>

namespace flowrel {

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

}  // namespace flowrel
