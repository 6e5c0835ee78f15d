// The budgets, cancellation and progress of one analysis.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>

#include <atomic>
#include "engine/model/working.h"
#include "flowrel/analysis.h"

namespace flowrel {

/// Whether a method stops at its budget and answers with what it has.
constexpr bool isAnytime(Method method) {
    return method == Method::Auto || method == Method::Bounds || method == Method::MonteCarlo;
}

/// The width past which nobody reads on.
constexpr double nineDigits = 1e-9;

/// A light value: copy it to give a thread its own. The options must outlive it.
class Run {
public:
    explicit Run(const Options& options, Working* working = nullptr);

    /// Throws Cancelled, or BudgetExceeded if the time is up.
    void checkpoint() const;
    /// checkpoint() for inner loops: it looks only on every 256th call.
    void poll() {
        if (++polls_ % 256 == 0) checkpoint();
    }
    [[nodiscard]] bool cancelled() const { return options_->stop.stop_requested(); }
    [[nodiscard]] bool expired() const {
        return cancelled() || secondsLeft() <= 0 || (looksLeft_ && --*looksLeft_ < 0);
    }

    /// Whether an answer that is not exact may stand, given its width as a share of its upper end.
    [[nodiscard]] bool isPreciseEnough(double width) const;

    /// Throws BudgetExceeded if a method that holds this many bytes in all would break the limit.
    void requireMemory(std::size_t bytes) const;
    [[nodiscard]] std::size_t memoryLimit() const { return memoryLimit_; }

    /// Reports how much of this run is done. Only from the thread that began the analysis.
    void report(double fraction) const;

    /// Reports the share of its time that is spent, for work that goes on until the deadline.
    void reportTime(double since = 0) const { report((secondsSpent() - since) / (deadline_ - since)); }

    /// A run for the part of the work between two fractions of this one, with the same deadline.
    [[nodiscard]] Run part(double from, double to) const;
    /// The same run, but ending after `seconds` from now at the latest.
    [[nodiscard]] Run within(double seconds) const;
    /// The same run, but expired() after so many looks at it: a budget that is the same on any machine.
    [[nodiscard]] Run withinLooks(std::int64_t looks) const;
    /// The same run, with no progress reports and no working.
    [[nodiscard]] Run quiet() const;
    /// A quiet run for one of `count` tasks that work at once: one thread, and a share of the memory.
    [[nodiscard]] Run oneOf(unsigned count) const;

    /// For work that makes a run of its own, within this one's time and progress.
    [[nodiscard]] Options asOptions() const;

    [[nodiscard]] double secondsLeft() const;  ///< Infinite with no limit.
    [[nodiscard]] double secondsSpent() const;
    [[nodiscard]] unsigned threads() const { return threads_; }
    [[nodiscard]] const Options& options() const { return *options_; }
    /// Where to show the working, or null if nobody asked for it.
    [[nodiscard]] Working* working() const { return working_; }

private:
    using Clock = std::chrono::steady_clock;

    const Options* options_;
    Working* working_;
    Clock::time_point start_ = Clock::now();
    double deadline_;  ///< Seconds after start_.
    std::size_t memoryLimit_;
    unsigned threads_;
    double progressFrom_ = 0;
    double progressSpan_ = 1;
    std::shared_ptr<Clock::time_point> lastReport_;  ///< Null in a quiet run.
    std::shared_ptr<std::atomic<std::int64_t>> looksLeft_;
    unsigned polls_ = 0;
};

}  // namespace flowrel
