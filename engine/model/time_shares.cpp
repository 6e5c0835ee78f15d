#include "engine/model/time_shares.h"

#include <algorithm>

namespace flowrel {

Run TimeShares::limited(double weight) {
    // Most steps end early, so each may take more than its due.
    constexpr double overdraft = 1.5;
    const double due = weight / std::max(left_, weight);
    return whole(weight).within(run_.secondsLeft() * std::min(overdraft * due, (1 + due) / 2));
}

Run TimeShares::next(double weight) {
    const Options& options = run_.options();
    const bool repeats = options.method == Method::MonteCarlo && options.samples;
    return isAnytime(options.method) && !repeats ? limited(weight) : whole(weight);
}

Run TimeShares::whole(double weight) {
    const double from = progress_;
    progress_ += (1 - from) * weight / std::max(left_, weight);
    left_ -= weight;
    run_.report(from);
    return run_.part(from, progress_);
}

}  // namespace flowrel
