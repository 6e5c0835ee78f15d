#include "engine/routing/balancer.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace flowrel::routing {
namespace {

double steepnessAt(unsigned sweep) {
    return 12 + 4.0 * sweep;
}

double steepRise(double exponent) {
    return std::exp(std::clamp(exponent, -25.0, 200.0));
}

}  // namespace

Balancer::Balancer(const Roads& roads, Run& run)
    : roads_(roads), run_(run), finder_(roads, run), prices_(roads.limitCount()) {
    run.requireMemory(2 * roads.origins.size() * prices_.size() * sizeof(double));
}

double Balancer::fullest() const {
    double most = 0;
    for (std::size_t limit = 0; limit < capacities_.size(); ++limit) {
        if (capacities_[limit] > 0) most = std::max(most, routing_.total[limit] / capacities_[limit]);
    }
    return most;
}

void Balancer::setPrices(double steepness) {
    double least = HUGE_VAL;
    for (const double capacity : capacities_) least = capacity > 0 ? std::min(least, capacity) : least;
    for (std::size_t limit = 0; limit < capacities_.size(); ++limit) {
        const double capacity = capacities_[limit];
        prices_[limit] =
            capacity > 0 && std::isfinite(capacity)
                ? least / capacity * steepRise(steepness * (routing_.total[limit] / capacity / peak_ - 1))
                : 0;
    }
}

double Balancer::route(const Roads::Origin& origin, Loads& loads) {
    loads.assign(capacities_.size(), 0);
    passing_.assign(roads_.vertexCount, 0);
    finder_.searchFrom(origin.vertex);
    const auto put = [&](WayIndex way, double flow) {
        roads_.forEachLimit(way, [&](LimitIndex limit, double amount) { loads[limit] += flow * amount; });
    };
    double stranded = 0;
    for (const std::size_t t : origin.trips) {
        const Roads::Trip& trip = roads_.trips[t];
        const bool isFree = std::isinf(trip.maxLength);
        if (demands_[t] == 0) continue;
        if ((trip.start != none && capacities_[trip.start] == 0) ||
            std::isinf(isFree ? finder_.distance(trip.to) : finder_.pathFor(trip, path_))) {
            stranded += demands_[t];
            continue;
        }
        if (trip.start != none) loads[trip.start] += demands_[t];
        if (isFree) passing_[trip.to] += demands_[t];
        for (std::size_t i = 0; !isFree && i < path_.size(); ++i) put(path_[i], demands_[t]);
    }
    for (auto vertex = finder_.reached().rbegin(); *vertex != origin.vertex; ++vertex) {
        if (passing_[*vertex] == 0) continue;
        put(finder_.wayTo(*vertex), passing_[*vertex]);
        passing_[roads_.ways[finder_.wayTo(*vertex)].from] += passing_[*vertex];
    }
    return stranded;
}

double Balancer::bestStep(const Loads& from, const Loads& to, double steepness) {
    constexpr int halvings = 6;
    moved_.clear();
    for (LimitIndex limit = 0; limit < std::ssize(from); ++limit) {
        if (from[limit] != to[limit] && std::isfinite(capacities_[limit])) moved_.push_back(limit);
    }
    const auto risesAt = [&](double step) {
        double slope = 0;
        for (const LimitIndex limit : moved_) {
            const double change = (to[limit] - from[limit]) / capacities_[limit];
            slope += change *
                     steepRise(steepness *
                               ((routing_.total[limit] / capacities_[limit] + step * change) / peak_ - 1));
        }
        return slope > 0;
    };
    double step = 1;
    for (int i = 0; i < halvings && risesAt(step); ++i) step /= 2;
    return step < 1 && !risesAt(1.5 * step) ? 1.5 * step : step;
}

double Balancer::sweep(double steepness, bool replacesAll) {
    double stranded = 0;
    peak_ = std::max(fullest(), 1e-3);
    for (std::size_t o = 0; o < roads_.origins.size(); ++o) {
        Loads& own = routing_.byOrigin[o];
        setPrices(steepness);
        finder_.price(prices_, capacities_);
        stranded += route(roads_.origins[o], trial_);
        bool isBroken = replacesAll;
        for (std::size_t limit = 0; limit < own.size(); ++limit)
            isBroken = isBroken || (capacities_[limit] == 0 && own[limit] > 0);
        const double step = isBroken ? 1 : bestStep(own, trial_, steepness);
        for (std::size_t limit = 0; limit < own.size(); ++limit) {
            const double next = step == 1 ? trial_[limit] : own[limit] + step * (trial_[limit] - own[limit]);
            routing_.total[limit] += next - own[limit];
            own[limit] = next;
        }
        if (replacesAll) peak_ = std::max(peak_, fullest());
    }
    // Afresh, so that no rounding is left on what is closed.
    std::ranges::fill(routing_.total, 0);
    for (const Loads& own : routing_.byOrigin)
        std::ranges::transform(routing_.total, own, routing_.total.begin(), std::plus());
    return stranded;
}

// For any prices y, at least the sum of demand × min(1, distance), less the sum of y × capacity, goes
// unserved.
bool Balancer::provesFailure(double steepness) {
    peak_ = fullest();
    setPrices(steepness);
    finder_.price(prices_, capacities_);
    double needed = 0;
    double farthest = 0;
    for (const Roads::Origin& origin : roads_.origins) {
        finder_.searchFrom(origin.vertex);
        for (const std::size_t t : origin.trips) {
            const Roads::Trip& trip = roads_.trips[t];
            if (demands_[t] == 0) continue;
            const double distance =
                (std::isinf(trip.maxLength) ? finder_.distance(trip.to) : finder_.pathFor(trip, path_)) +
                (trip.start != none ? prices_[trip.start] : 0);
            if (std::isinf(distance)) continue;
            needed += demands_[t] * distance;
            farthest = std::max(farthest, distance);
        }
    }
    // The finder's own tolls must be too small to count.
    constexpr double leastDistance = 1e-4;
    constexpr std::size_t mostProofs = 200;
    if (farthest < leastDistance) return false;
    Proof proof{prices_, needed / farthest};
    for (std::size_t limit = 0; limit < prices_.size(); ++limit)
        proof.prices[limit] = capacities_[limit] > 0 ? prices_[limit] / farthest : HUGE_VAL;
    proofs_.push_back(std::move(proof));
    const bool fails = isKnownToFail();
    if (!fails || proofs_.size() > mostProofs) proofs_.pop_back();
    return fails;
}

bool Balancer::isKnownToFail() const {
    return std::ranges::any_of(proofs_, [&](const Proof& proof) {
        double left = proof.needed - 100 * tolerance_;
        for (std::size_t limit = 0; limit < capacities_.size() && left > 0; ++limit) {
            if (proof.prices[limit] > 0 && capacities_[limit] > 0)
                left -= proof.prices[limit] * capacities_[limit];
        }
        return left > 0;
    });
}

void Balancer::prepare() {
    constexpr unsigned sweeps = 12;
    constexpr double roomy = 0.3;
    roads_.capacitiesFrom(roads_.usualAmounts, capacities_);
    demands_.assign(roads_.usualAmounts.begin() + static_cast<std::ptrdiff_t>(roads_.componentCount),
                    roads_.usualAmounts.end());
    routing_ = {std::vector(roads_.origins.size(), Loads(capacities_.size())), Loads(capacities_.size())};
    bool isWhole = true;
    for (unsigned s = 0; s < sweeps && (s == 0 || fullest() > roomy); ++s)
        isWhole = sweep(steepnessAt(s), s == 0) == 0;
    usual_ = isWhole ? routing_ : Routing();
}

std::optional<bool> Balancer::decide(const Loads& capacities, std::span<const double> demands) {
    constexpr unsigned mostSweeps = 32;
    if (!usual_) prepare();
    if (!std::ranges::equal(demands, demands_)) proofs_.clear();
    capacities_ = capacities;
    demands_.assign(demands.begin(), demands.end());
    tolerance_ = ruleTolerance * std::reduce(demands.begin(), demands.end());
    if (isKnownToFail()) return false;

    const bool isUsual =
        !usual_->total.empty() &&
        std::ranges::equal(demands, std::span(roads_.usualAmounts).subspan(roads_.componentCount));
    routing_ = isUsual ? *usual_
                       : Routing{std::vector(roads_.origins.size(), Loads(capacities.size())),
                                 Loads(capacities.size())};
    const auto fits = [&] {
        return std::ranges::equal(routing_.total, capacities_,
                                  [](double load, double room) { return load <= room * (1 + 1e-12); });
    };
    if (isUsual && fits()) return true;
    for (unsigned s = 1; s <= mostSweeps; ++s) {
        if (s > 1) run_.checkpoint();
        const double stranded = sweep(steepnessAt(s), s == 1 && !isUsual);
        if (stranded > 0) return stranded > tolerance_ ? std::optional(false) : std::nullopt;
        if (fits()) return true;
        if (s > 1 && std::has_single_bit(s) && provesFailure(steepnessAt(s))) return false;
    }
    return {};
}

}  // namespace flowrel::routing
