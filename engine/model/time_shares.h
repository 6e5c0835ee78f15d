#pragma once

#include "engine/model/run.h"

namespace flowrel {

/// Shares a run's time and progress among steps, by their weights. What a step leaves goes to those after it.
class TimeShares {
public:
    TimeShares(Run run, double totalWeight) : run_(std::move(run)), left_(totalWeight) {}

    /// Corrects the weight of the steps still to come.
    void expect(double weight) { left_ = weight; }
    /// For a step that answers with what it has when its time is up.
    Run limited(double weight = 1);
    /// The same where the run's method is of that kind. Any other may take all the time that is left, and so
    /// may sampling that is to repeat exactly.
    Run next(double weight = 1);

private:
    Run whole(double weight);

    Run run_;
    double left_;
    double progress_ = 0;
};

}  // namespace flowrel
