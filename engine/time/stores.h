#pragma once

#include "engine/time/judge.h"

namespace flowrel::time {

/// Runs a network's stores through time, in the order of their list. It belongs to one thread.
class Stores {
public:
    /// `wired` is Timeline::withStoreTerminals() of a timeline with these stores.
    Stores(const std::vector<Store>& stores, const Timeline& wired, const Dispatchers& dispatchers, Run& run);

    void startYear();
    [[nodiscard]] bool areFull() const { return areFull_; }

    /// Sets what each store gives or takes for the `hours` left in the step, and returns what stays unserved.
    double dispatch(const StateVector& components, Row row, double hours);
    /// Lets them give and take so, for part of that time.
    void run(double hours);

private:
    double give(Dispatcher& dispatcher, std::size_t store, double hours, double unserved);
    void take(Dispatcher& dispatcher, std::size_t store, double hours, double unserved);
    /// Between an amount that leaves just `unserved` and one that may not, the last that does.
    double lastThatKeeps(Dispatcher& dispatcher, AmountIndex amount, double good, double bad, double guess,
                         double unserved) const;

    const std::vector<Store>& stores_;
    const Timeline& wired_;
    Tracker tracker_;
    bool isFlow_;
    StateVector states_;
    std::vector<double> energy_;
    std::vector<double> gain_;  ///< Of energy in an hour; negative while it gives.
    bool areFull_ = true;
};

}  // namespace flowrel::time
