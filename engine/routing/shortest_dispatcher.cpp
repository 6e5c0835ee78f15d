// An entry with no path within its length is not sent, and loads nothing.
#include <algorithm>
#include <map>
#include <numeric>

#include "engine/routing/dispatchers.h"
#include "engine/routing/path_finder.h"

namespace flowrel::routing {
namespace {

class ShortestDispatcher final : public Dispatcher {
public:
    ShortestDispatcher(std::shared_ptr<const Roads> roads, Run& run)
        : roads_(std::move(roads)),
          finder_(*roads_, run, true),
          amounts_(roads_->usualAmounts.size()),
          firstWay_(roads_->vertexCount + 1) {
        std::map<Vertex, std::vector<std::size_t>> byEnd;
        for (std::size_t t = 0; t < roads_->trips.size(); ++t) byEnd[roads_->trips[t].to].push_back(t);
        for (auto& [end, trips] : byEnd) ends_.push_back({end, std::move(trips)});
        for (const Roads::Way& way : roads_->ways) ++firstWay_[way.from + 1];
        std::partial_sum(firstWay_.begin(), firstWay_.end(), firstWay_.begin());
    }

    void set(AmountIndex amount, double value) override {
        needsRoutes_ =
            needsRoutes_ || (amount < roads_->componentCount && (value > 0) != (amounts_[amount] > 0));
        amounts_[amount] = value;
    }
    double unserved() override { return serve(nullptr); }

    Service service() override {
        Service found;
        found.unserved = serve(&found.unmet);
        found.loads = roads_->byComponent(loads_);
        found.bottleneck = roads_->componentsAmong(isOverloaded_);
        return found;
    }

private:
    struct Hop {
        WayIndex way;
        double share;  ///< Of what its first vertex has.
    };
    /// The routes towards one vertex.
    struct End {
        Vertex vertex;
        std::vector<std::size_t> trips;
        std::vector<Hop> hops;     ///< From the farthest vertices to the nearest.
        std::vector<char> isSent;  ///< For each of its trips.
    };

    [[nodiscard]] bool isOpen(LimitIndex limit) const { return limit == none || capacities_[limit] > 0; }

    void findRoutes() {
        for (std::size_t w = 0; w < roads_->ways.size(); ++w) {
            const Roads::Way& way = roads_->ways[w];
            finder_.weights[w] =
                isOpen(way.limits[0]) && isOpen(way.limits[1]) && way.length > 0 ? way.length : HUGE_VAL;
        }
        for (End& end : ends_) {
            finder_.searchFrom(end.vertex);
            end.hops.clear();
            for (auto vertex = finder_.reached().rbegin(); *vertex != end.vertex; ++vertex)
                addHops(*vertex, end.hops);
            end.isSent.clear();
            for (const std::size_t t : end.trips) {
                const Roads::Trip& trip = roads_->trips[t];
                const double distance = finder_.distance(trip.from);
                end.isSent.push_back(isOpen(trip.start) && std::isfinite(distance) &&
                                             isNoLonger(distance, trip.maxLength)
                                         ? 1
                                         : 0);
            }
        }
        needsRoutes_ = false;
    }

    void addHops(Vertex vertex, std::vector<Hop>& hops) const {
        const std::size_t first = hops.size();
        for (WayIndex way = firstWay_[vertex]; way < firstWay_[vertex + 1]; ++way) {
            const double beyond = finder_.distance(roads_->ways[way].to);
            const bool isNearer = beyond < finder_.distance(vertex) || way == finder_.wayTo(vertex);
            if (isNearer && isNoLonger(finder_.weights[way] + beyond, finder_.distance(vertex)))
                hops.push_back({way});
        }
        for (std::size_t h = first; h < hops.size(); ++h)
            hops[h].share = 1 / static_cast<double>(hops.size() - first);
    }

    void addLoads(const End& end) {
        passing_.assign(roads_->vertexCount, 0);
        for (std::size_t i = 0; i < end.trips.size(); ++i) {
            const Roads::Trip& trip = roads_->trips[end.trips[i]];
            const double demand = end.isSent[i] != 0 ? amounts_[roads_->componentCount + end.trips[i]] : 0;
            passing_[trip.from] += demand;
            if (trip.start != none) loads_[trip.start] += demand;
        }
        for (const auto [way, share] : end.hops) {
            const double flow = passing_[roads_->ways[way].from] * share;
            passing_[roads_->ways[way].to] += flow;
            roads_->forEachLimit(way,
                                 [&](LimitIndex limit, double amount) { loads_[limit] += flow * amount; });
        }
    }

    double unmetTowards(const End& end, bool isAnyOverloaded, std::vector<AmountIndex>* unmet) {
        const auto isOver = [&](LimitIndex limit) { return limit != none && isOverloaded_[limit] != 0; };
        isTainted_.assign(roads_->vertexCount, 0);
        for (auto hop = end.hops.rbegin(); isAnyOverloaded && hop != end.hops.rend(); ++hop) {
            const Roads::Way& way = roads_->ways[hop->way];
            if (isTainted_[way.to] != 0 || isOver(way.limits[0]) || isOver(way.limits[1]))
                isTainted_[way.from] = 1;
        }
        double lost = 0;
        for (std::size_t i = 0; i < end.trips.size(); ++i) {
            const Roads::Trip& trip = roads_->trips[end.trips[i]];
            const AmountIndex amount = roads_->componentCount + end.trips[i];
            if (amounts_[amount] == 0 ||
                (end.isSent[i] != 0 && isTainted_[trip.from] == 0 && !isOver(trip.start)))
                continue;
            lost += amounts_[amount];
            if (unmet != nullptr) unmet->push_back(amount);
        }
        return lost;
    }

    double serve(std::vector<AmountIndex>* unmet) {
        roads_->capacitiesFrom(amounts_, capacities_);
        if (needsRoutes_) findRoutes();
        loads_.assign(capacities_.size(), 0);
        for (const End& end : ends_) addLoads(end);
        isOverloaded_.assign(loads_.size(), 0);
        for (LimitIndex limit = 0; limit < roads_->budgetLimit(); ++limit)
            isOverloaded_[limit] = loads_[limit] * (1 - ruleTolerance) > capacities_[limit] ? 1 : 0;
        const bool isAnyOverloaded = std::ranges::count(isOverloaded_, 1) > 0;
        double lost = 0;
        for (const End& end : ends_) lost += unmetTowards(end, isAnyOverloaded, unmet);
        const double total = std::reduce(
            amounts_.begin() + static_cast<std::ptrdiff_t>(roads_->componentCount), amounts_.end());
        return lost > ruleTolerance * total ? lost : 0;
    }

    std::shared_ptr<const Roads> roads_;
    PathFinder finder_;
    std::vector<double> amounts_;
    std::vector<WayIndex> firstWay_;  ///< By vertex.
    std::vector<End> ends_;
    bool needsRoutes_ = true;
    Loads capacities_;
    Loads loads_;
    std::vector<char> isOverloaded_;
    std::vector<double> passing_;
    std::vector<char> isTainted_;  ///< By vertex: something overloaded lies ahead.
};

}  // namespace

Dispatchers shortestDispatchers(const Network& network, double /*mostDemand*/) {
    return [roads = std::make_shared<const Roads>(network)](Run& run) {
        return std::make_unique<ShortestDispatcher>(roads, run);
    };
}

}  // namespace flowrel::routing
