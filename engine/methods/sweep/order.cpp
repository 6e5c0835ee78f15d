#include "engine/methods/sweep/order.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>

#include "engine/methods/sweep/vertex_search.h"

namespace flowrel {
namespace {

/// Moves one component at a time to the best place nearby. Swapping two neighbours changes one layer only.
class Sifter {
public:
    Sifter(const LayerModel& model, std::vector<ComponentIndex>& order)
        : model_(model), order_(order), logSizes_(model.logSizes(order)), taken_(model.vertexCount()) {}

    /// One pass from the front; returns whether anything moved.
    bool siftForwards() {
        bool moved = false;
        std::ranges::fill(taken_, 0);
        for (std::size_t i = 0; i < order_.size(); ++i) {
            moved = improve(i, true) || improve(i, false) || moved;
            take(order_[i], 1);
        }
        return moved;
    }

private:
    static constexpr std::size_t reach = 24;

    /// Adds a component to the past, or takes it out, and returns the change of the size.
    double take(ComponentIndex component, int sign) {
        double change = 0;
        for (const Vertex end : model_.ends(component)) {
            change -= model_.weight(end, taken_[end]);
            taken_[end] += sign * model_.variety(component);
            change += model_.weight(end, taken_[end]);
        }
        return change;
    }

    /// With the first `i` components taken: puts off component `i`, or brings a later one forward to `i`.
    bool improve(std::size_t i, bool putOff) {
        const std::size_t end = std::min(order_.size(), i + reach);
        const double before = i == 0 ? 0 : logSizes_[i - 1];
        std::size_t best = i;
        double bestGain = 1e-4;
        for (std::size_t j = i + 1; j < end; ++j) {
            if (!putOff && !touchesFrontier(order_[j])) continue;
            const double gain = tryRotation(i, j, putOff, before, false);
            if (gain > bestGain) std::tie(best, bestGain) = std::pair(j, gain);
        }
        if (best > i) tryRotation(i, best, putOff, before, true);
        return best > i;
    }

    [[nodiscard]] bool touchesFrontier(ComponentIndex component) const {
        return std::ranges::any_of(model_.ends(component), [&](Vertex end) { return taken_[end] > 0; });
    }

    /// The fraction of the cost of layers i to j that the rotation saves.
    double tryRotation(std::size_t i, std::size_t j, bool putOff, double logSize, bool keep) {
        const auto at = [&](std::size_t k) { return order_.begin() + static_cast<std::ptrdiff_t>(k); };
        std::rotate(at(i), at(putOff ? i + 1 : j), at(j + 1));
        const double scale = logSizes_[i];
        double oldCost = 0;
        double newCost = 0;
        for (std::size_t k = i; k < j; ++k) {
            logSize += take(order_[k], 1);
            oldCost += std::exp(static_cast<float>(logSizes_[k] - scale));
            newCost += std::exp(static_cast<float>(logSize - scale));
            if (keep) logSizes_[k] = logSize;
        }
        for (std::size_t k = i; k < j; ++k) {
            for (const Vertex end : model_.ends(order_[k])) taken_[end] -= model_.variety(order_[k]);
        }
        if (!keep) std::rotate(at(i), at(putOff ? j : i + 1), at(j + 1));
        return oldCost - newCost;
    }

    const LayerModel& model_;
    std::vector<ComponentIndex>& order_;
    std::vector<double> logSizes_;
    std::vector<int> taken_;
};

}  // namespace

std::vector<ComponentIndex> chooseOrder(const LayerModel& model, Run& run) {
    // Work is counted in moves of the search, each of which takes about as long as two tables of a sweep.
    constexpr double workPerTable = 0.02;
    constexpr double workPerSecond = 1e7;
    constexpr double siftingWork = 60;
    constexpr double hopelessLogCost = 32;
    const double mostWork = workPerSecond * std::min(0.5, run.secondsLeft() / 40);

    std::vector<ComponentIndex> best;
    double bestCost = std::numeric_limits<double>::infinity();
    std::uint64_t work = 0;
    const auto allows = [&](double more) {
        const double worthwhile =
            bestCost > hopelessLogCost ? mostWork / 10 : workPerTable * std::exp(bestCost);
        return static_cast<double>(work) + more < std::min(mostWork, worthwhile);
    };
    const auto consider = [&](std::vector<ComponentIndex> order) {
        const double passWork = siftingWork * static_cast<double>(order.size());
        if (!best.empty() && model.logCost(order) < bestCost + 1.5) {
            Sifter sifter(model, order);
            for (int pass = 0; pass < 6 && allows(passWork) && !run.expired(); ++pass) {
                work += static_cast<std::uint64_t>(passWork);
                if (!sifter.siftForwards()) break;
            }
        }
        const double cost = model.logCost(order);
        if (cost < bestCost) std::tie(best, bestCost) = std::pair(std::move(order), cost);
    };

    for (std::size_t beamWidth = 1; beamWidth <= 4096; beamWidth *= 4) {
        const std::uint64_t before = work;
        for (const std::optional<Vertex> start : {std::optional<Vertex>(0), {1}, {}}) {
            std::vector<ComponentIndex> order = searchVertexOrder(model, start, beamWidth, work, run);
            consider(order);
            std::ranges::reverse(order);
            consider(order);
        }
        consider(best);
        if (!allows(3 * static_cast<double>(work - before))) break;
    }
    return best;
}

}  // namespace flowrel
