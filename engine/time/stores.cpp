#include "engine/time/stores.h"

#include <algorithm>

namespace flowrel::time {

Stores::Stores(const std::vector<Store>& stores, const Timeline& wired, const Dispatchers& dispatchers,
               Run& run)
    : stores_(stores),
      wired_(wired),
      tracker_(wired, dispatchers(run)),
      isFlow_(wired.rule().can(Ability::MaxFlow)),
      states_(wired.componentCount()),
      energy_(stores.size()),
      gain_(stores.size()) {}

void Stores::startYear() {
    for (std::size_t s = 0; s < stores_.size(); ++s) energy_[s] = stores_[s].initial * stores_[s].energy;
    std::ranges::fill(gain_, 0);
    run(0);
}

void Stores::run(double hours) {
    constexpr double noise = 1e-12;
    areFull_ = true;
    for (std::size_t s = 0; s < stores_.size(); ++s) {
        const double full = stores_[s].energy;
        energy_[s] += gain_[s] * hours;
        if (energy_[s] > full * (1 - noise)) energy_[s] = full;
        if (energy_[s] < full * noise) energy_[s] = 0;
        areFull_ = areFull_ && (energy_[s] == full || stores_[s].power.value == 0);
    }
}

double Stores::lastThatKeeps(Dispatcher& dispatcher, AmountIndex amount, double good, double bad,
                             double guess, double unserved) const {
    constexpr int halvings = 30;
    const auto keeps = [&](double trial) {
        dispatcher.set(amount, trial);
        return dispatcher.unserved() <= unserved + 1e-9 * wired_.mostDemand();
    };
    // Under a maximum flow a unit given or taken is a unit served, so the guess is right. Physics may lever
    // it.
    if (!isFlow_ && guess != bad) {
        for (int i = 0; i < halvings; ++i) {
            const double middle = (good + bad) / 2;
            (keeps(middle) ? good : bad) = middle;
        }
        guess = good;
    }
    dispatcher.set(amount, guess);
    return guess;
}

double Stores::give(Dispatcher& dispatcher, std::size_t store, double hours, double unserved) {
    const AmountIndex source = wired_.componentCount() - stores_.size() + store;
    const double most = std::min(stores_[store].power.value, energy_[store] / hours);
    if (most == 0) return unserved;
    dispatcher.set(source, most);
    const double left = std::min(unserved, dispatcher.unserved());
    gain_[store] = -lastThatKeeps(dispatcher, source, most, 0, std::min(most, unserved - left), left);
    return left;
}

void Stores::take(Dispatcher& dispatcher, std::size_t store, double hours, double unserved) {
    const Store& own = stores_[store];
    const AmountIndex sink = wired_.amountCount() - stores_.size() + store;
    const double most = std::min(own.power.value, (own.energy - energy_[store]) / own.efficiency / hours);
    if (most == 0 || gain_[store] < 0) return;
    dispatcher.set(sink, most);
    const double refused = std::clamp(dispatcher.unserved() - unserved, 0.0, most);
    gain_[store] = own.efficiency * lastThatKeeps(dispatcher, sink, 0, most, most - refused, unserved);
}

double Stores::dispatch(const StateVector& components, Row row, double hours) {
    std::ranges::copy(components, states_.begin());
    Dispatcher& dispatcher = tracker_.at(states_, wired_.steps().factors(row));
    std::ranges::fill(gain_, 0);
    double unserved = dispatcher.unserved();
    for (std::size_t s = 0; s < stores_.size() && unserved > 0; ++s)
        unserved = give(dispatcher, s, hours, unserved);
    for (std::size_t s = 0; s < stores_.size(); ++s) take(dispatcher, s, hours, unserved);
    for (std::size_t s = 1; s <= stores_.size(); ++s) {
        dispatcher.set(wired_.componentCount() - s, 0);
        dispatcher.set(wired_.amountCount() - s, 0);
    }
    return unserved;
}

}  // namespace flowrel::time
