#include "engine/model/run.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "engine/model/cluster.h"
#include "engine/model/machine.h"

namespace flowrel {
namespace {

double defaultTimeLimit(Method method) {
    return isAnytime(method) ? 60 : std::numeric_limits<double>::infinity();
}

/// A limit also has to hold the program's own code and libraries.
std::size_t forMethods(std::size_t limit) {
    return limit - std::min(limit / 3, std::size_t{16} << 20);
}

/// The rest of the program must still be able to show the refusal, and to save.
std::size_t mostMemory() {
    const std::size_t free = freeMemory();
    return free - std::min(free / 2, std::max(free / 10, std::size_t{64} << 20));
}

}  // namespace

Run::Run(const Options& options, Working* working)
    : options_(&options),
      working_(working),
      deadline_(options.timeLimit.value_or(defaultTimeLimit(options.method))),
      memoryLimit_(options.memoryLimit ? std::min(forMethods(*options.memoryLimit), mostMemory())
                                       : freeMemory() / 2),
      threads_(options.threads > 0 ? std::min(options.threads, 256U) : usableCores()),
      lastReport_(std::make_shared<Clock::time_point>(start_)) {}

void Run::checkpoint() const {
    if (cancelled()) throw Cancelled();
    if (secondsLeft() > 0) return;
    throw BudgetExceeded(
        Text::tr("The method did not finish within its time limit of %1 s. Allow more time, or "
                 "let the method \"auto\" answer with bounds or an estimate.",
                 options_->timeLimit.value_or(defaultTimeLimit(options_->method))));
}

bool Run::isPreciseEnough(double width) const {
    constexpr double patientSeconds = 3;
    constexpr double plannersWidth = 0.01;
    if (options_->precision) return width <= *options_->precision;
    if (options_->timeLimit || options_->method != Method::Auto) return false;
    return width <= (secondsSpent() < patientSeconds ? nineDigits : plannersWidth);
}

void Run::requireMemory(std::size_t bytes) const {
    if (bytes <= memoryLimit_) return;
    throw BudgetExceeded(Text::tr(
        "The method needs more than its memory limit of %1 MiB for this network. Allow "
        "more memory, or let the method \"auto\" answer with bounds or an estimate.",
        (options_->memoryLimit && forMethods(*options_->memoryLimit) == memoryLimit_ ? *options_->memoryLimit
                                                                                     : memoryLimit_) >>
            20));
}

void Run::report(double fraction) const {
    if (!lastReport_ || !options_->onProgress) return;
    const Clock::time_point now = Clock::now();
    if (now - *lastReport_ < std::chrono::milliseconds(50)) return;
    *lastReport_ = now;
    options_->onProgress(progressFrom_ + progressSpan_ * std::clamp(fraction, 0.0, 1.0));
}

Run Run::part(double from, double to) const {
    Run run = *this;
    run.progressFrom_ += progressSpan_ * from;
    run.progressSpan_ *= to - from;
    return run;
}

Run Run::within(double seconds) const {
    Run run = *this;
    run.deadline_ = std::min(deadline_, secondsSpent() + seconds);
    return run;
}

Run Run::withinLooks(std::int64_t looks) const {
    Run run = *this;
    run.looksLeft_ = std::make_shared<std::atomic<std::int64_t>>(looks);
    return run;
}

Run Run::quiet() const {
    Run run = *this;
    run.working_ = nullptr;
    run.lastReport_.reset();
    return run;
}

Run Run::oneOf(unsigned count) const {
    Run run = quiet();
    run.threads_ = 1;
    run.memoryLimit_ /= count;
    return run;
}

Options Run::asOptions() const {
    constexpr double leastSeconds = 0.01;
    Options options = *options_;
    options.timeLimit = std::max(leastSeconds, secondsLeft());
    options.onProgress = [run = *this](double fraction) { run.report(fraction); };
    return options;
}

double Run::secondsLeft() const {
    const double left = deadline_ - secondsSpent();
    if (left <= 0) Cluster::clockHasCut.store(true, std::memory_order_relaxed);
    return left;
}

double Run::secondsSpent() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
}

}  // namespace flowrel
