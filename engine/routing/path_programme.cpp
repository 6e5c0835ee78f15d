#include "engine/routing/path_programme.h"

#include <algorithm>
#include <numeric>

namespace flowrel::routing {

PathProgramme::PathProgramme(const Roads& roads, double mostDemand, Run& run)
    : roads_(roads), scale_(scaleFor(mostDemand)), programme_(run), finder_(roads, run) {
    double dearest = 0;
    for (const Roads::Way& way : roads.ways) dearest = std::max(dearest, way.cost);
    costScale_ = dearest > 0 ? scaleFor(dearest) / LinearProgramme::usualTotal : 1;
    for (std::size_t row = 0; row < roads.limitCount() + roads.trips.size(); ++row)
        programme_.addRow(-HUGE_VAL, 0);
    Loads capacities;
    roads.capacitiesFrom(roads.usualAmounts, capacities);
    optimise(capacities, std::span(roads.usualAmounts).subspan(roads.componentCount));
    programme_.remember();
    usualPaths_ = std::move(laterPaths_);
}

bool PathProgramme::addPayingPaths(const Loads& capacities, std::span<const double> demands) {
    constexpr double leastGain = 1e-9;
    Loads prices(capacities.size());
    for (LimitIndex limit = 0; limit < roads_.limitCount(); ++limit)
        prices[limit] = std::max(0.0, -programme_.price(limit));
    prices.back() *= costScale_;
    finder_.price(prices, capacities);
    const std::size_t before = laterPaths_.size();
    Path path;
    for (const Roads::Origin& origin : roads_.origins) {
        finder_.searchFrom(origin.vertex);
        for (const std::size_t t : origin.trips) {
            const Roads::Trip& trip = roads_.trips[t];
            const auto row = static_cast<LinearProgramme::Index>(roads_.limitCount() + t);
            const double worth =
                1 + programme_.price(row) - (trip.start != none ? prices[trip.start] : 0) - leastGain;
            if (demands[t] == 0 || finder_.distance(trip.to) >= worth ||
                finder_.pathFor(trip, path.second) >= worth)
                continue;
            path.first = t;
            if (usualPaths_.contains(path) || !laterPaths_.insert(path).second) continue;
            LinearProgramme::Entries entries{{row, 1}};
            if (trip.start != none) entries.emplace_back(trip.start, 1);
            for (const WayIndex way : path.second)
                roads_.forEachLimit(way, [&](LimitIndex limit, double amount) {
                    entries.emplace_back(limit, limit == roads_.budgetLimit() ? amount * costScale_ : amount);
                });
            programme_.addColumn(-1, 0, HUGE_VAL, std::move(entries));
        }
    }
    return laterPaths_.size() > before;
}

void PathProgramme::optimise(const Loads& capacities, std::span<const double> demands) {
    laterPaths_.clear();
    for (LimitIndex limit = 0; limit < roads_.limitCount(); ++limit)
        programme_.boundRow(limit, -HUGE_VAL,
                            capacities[limit] * scale_ * (limit == roads_.budgetLimit() ? costScale_ : 1));
    for (int t = 0; t < std::ssize(demands); ++t)
        programme_.boundRow(roads_.limitCount() + t, -HUGE_VAL, demands[t] * scale_);
    const double total = std::reduce(demands.begin(), demands.end()) * scale_;
    const auto shortShare = [&] { return total > 0 ? 1 + programme_.objective() / total : 0; };
    programme_.solve(true);
    while (shortShare() > 1e-12 && addPayingPaths(capacities, demands)) programme_.solve(false);
    if (!LinearProgramme::isNearTie(shortShare())) return;
    do {
        programme_.solveExactly();
    } while (addPayingPaths(capacities, demands));
}

Service PathProgramme::solve(const Loads& capacities, std::span<const double> demands) {
    programme_.restart();
    optimise(capacities, demands);
    const double total = std::reduce(demands.begin(), demands.end());
    const double shortfall = total + programme_.objective() / scale_;
    Loads loads(capacities.size());
    std::vector<char> binds(capacities.size());
    for (LimitIndex limit = 0; limit < roads_.budgetLimit(); ++limit) {
        loads[limit] = std::clamp(programme_.rowValue(limit) / scale_, 0.0, capacities[limit]);
        binds[limit] = programme_.price(limit) < -1e-7 ? 1 : 0;
    }
    if (shortfall <= ruleTolerance * total) return {0, roads_.byComponent(loads)};
    return {shortfall, roads_.byComponent(loads), roads_.componentsAmong(binds)};
}

}  // namespace flowrel::routing
