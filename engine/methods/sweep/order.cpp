#include "engine/methods/sweep/order.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "engine/methods/parallel.h"
#include "engine/methods/sweep/vertex_search.h"

namespace flowrel::methods::sweep {
namespace {

using Order = std::vector<ComponentIndex>;

/// Improves an order by moving one component at a time a short way, which changes only the layers between.
class Sifter {
public:
    Sifter(const LayerModel& model, Order& order, std::uint64_t& work)
        : model_(model),
          order_(order),
          work_(work),
          logSizes_(model.logSizes(order)),
          logPeak_(std::ranges::max(logSizes_)) {}

    /// One pass from the front; returns whether anything moved.
    bool sift() {
        bool moved = false;
        Frontier before;
        for (std::size_t i = 0; i < order_.size(); ++i) {
            // Layers far below the peak are not worth the search.
            const std::size_t end = std::min(order_.size(), i + reach);
            if (logSizes_[std::min(i + reach / 2, end - 1)] > logPeak_ - 4 || logSizes_[i] > logPeak_ - 4) {
                moved = putOff(before, i, end) || moved;
                moved = bringForward(before, i, end) || moved;
            }
            before.take(model_, order_[i]);
        }
        return moved;
    }

private:
    static constexpr std::size_t reach = 14;

    /// What taking a component next saves over the present layer `k`.
    double gainAt(std::size_t k, ComponentIndex component) {
        ++work_;
        trial_.take(model_, component);
        return std::exp(logSizes_[k] - logPeak_) - std::exp(trial_.logSize() - logPeak_);
    }

    bool putOff(const Frontier& before, std::size_t i, std::size_t end) {
        trial_ = before;
        std::size_t best = i;
        double gain = 0;
        double bestGain = leastGain;
        for (std::size_t j = i + 1; j < end; ++j) {
            gain += gainAt(j - 1, order_[j]);
            if (gain > bestGain) std::tie(best, bestGain) = std::pair(j, gain);
        }
        return best > i && rotate(before, i, i + 1, best + 1);
    }

    bool bringForward(const Frontier& before, std::size_t i, std::size_t end) {
        std::size_t best = i;
        double bestGain = leastGain;
        for (std::size_t j = i + 1; j < end; ++j) {
            trial_ = before;
            double gain = gainAt(i, order_[j]);
            for (std::size_t k = i + 1; k < j && gain > -1; ++k) gain += gainAt(k, order_[k - 1]);
            if (gain > bestGain) std::tie(best, bestGain) = std::pair(j, gain);
        }
        return best > i && rotate(before, i, best, best + 1);
    }

    bool rotate(Frontier frontier, std::size_t first, std::size_t middle, std::size_t last) {
        std::rotate(order_.data() + first, order_.data() + middle, order_.data() + last);
        for (std::size_t k = first; k < last; ++k) {
            frontier.take(model_, order_[k]);
            logSizes_[k] = frontier.logSize();
        }
        return true;
    }

    static constexpr double leastGain = 1e-4;

    const LayerModel& model_;
    Order& order_;
    std::uint64_t& work_;
    std::vector<double> logSizes_;
    double logPeak_;
    Frontier trial_;
};

/// What it tries, and so what it finds, does not depend on the number of threads.
class OrderSearch {
public:
    OrderSearch(const LayerModel& model, Run& run)
        : model_(model),
          run_(run),
          team_(run.threads()),
          mostWork_(workPerSecond * std::min(0.5, run.secondsLeft() / 25)) {}

    std::vector<RankedOrder> search() && {
        for (std::size_t beamWidth = 1; beamWidth <= 4096; beamWidth *= 4) {
            const std::uint64_t before = work_;
            searchWith(beamWidth);
            const auto roundWork = static_cast<double>(work_ - before);
            if (beamWidth == 1 && !found_.empty()) sweepFromTheRim();
            if (found_.empty() || !allows(0.5, 3 * roundWork)) break;
        }
        siftTheBest();
        return std::move(found_);
    }

private:
    // Work is counted in steps of the model. One takes about as long as three tables of a sweep.
    static constexpr double workPerSecond = 8e6;
    static constexpr double workPerTable = 0.04;
    static constexpr double siftingWorkPerStep = 50;
    static constexpr double hopelessLogCost = 30;
    static constexpr std::size_t mostKept = 12;
    static constexpr std::size_t mostRimStarts = 48;
    static constexpr std::uint64_t leastSharedWork = 8000;

    [[nodiscard]] bool allows(double share, double more) const {
        const double logCost = found_.empty() ? hopelessLogCost : found_.front().logCost;
        const double worthwhile =
            logCost >= hopelessLogCost ? mostWork_ / 8 : workPerTable * std::exp(logCost);
        return static_cast<double>(work_) + more < share * std::min(mostWork_, worthwhile);
    }

    /// One task's order, and the work that it took.
    struct alignas(64) Attempt {
        Order order;
        std::uint64_t work = 0;
    };

    /// Small searches run one task at a time, since they would not repay starting a thread.
    [[nodiscard]] std::size_t waveSize(std::size_t most) const { return work_ < leastSharedWork ? 1 : most; }

    void searchWith(std::size_t beamWidth) {
        std::vector<VertexSearchStyle> styles;
        for (const double boldness : {0.4, 0.0, 0.8}) {
            for (const std::optional<Vertex> start : {std::optional<Vertex>(0), {1}, {}})
                styles.push_back({start, beamWidth, boldness});
        }
        for (std::size_t done = 0; done < styles.size() && (work_ == 0 || allows(0.6, 0));) {
            // The first round has no earlier one to tell what it will cost.
            std::vector<Attempt> wave(
                std::min(styles.size() - done, waveSize(beamWidth == 1 ? 2 : styles.size())));
            team_.forEach(wave.size(), [&](std::size_t i) {
                Run run = run_.quiet();
                wave[i].order = searchVertexOrder(model_, styles[done + i], wave[i].work, run);
            });
            done += wave.size();
            for (Attempt& attempt : wave) {
                work_ += attempt.work;
                if (attempt.order.empty()) continue;
                consider(attempt.order);
                std::ranges::reverse(attempt.order);
                consider(attempt.order);
            }
        }
    }

    /// The components with the fewest neighbours are the likeliest to lie on the rim, or in a corner.
    void sweepFromTheRim() {
        std::vector<std::pair<std::size_t, ComponentIndex>> starts;
        for (ComponentIndex c = 0; c < model_.componentCount(); ++c) {
            std::size_t neighbours = 0;
            for (const Vertex end : model_.ends(c)) neighbours += model_.incident(end).size();
            starts.emplace_back(neighbours, c);
        }
        std::ranges::sort(starts);
        for (std::size_t i = 0; i < std::min(starts.size(), mostRimStarts) && allows(0.8, 0); ++i)
            consider(breadthFirstOrder(model_, starts[i].second));
    }

    void siftTheBest() {
        const std::vector<RankedOrder> orders = found_;
        const double passWork = siftingWorkPerStep * model_.componentCount();
        for (std::size_t done = 0; done < orders.size() && allows(1, passWork);) {
            std::vector<Attempt> wave(std::min(orders.size() - done, waveSize(2)));
            team_.forEach(wave.size(), [&](std::size_t i) {
                Attempt& attempt = wave[i];
                attempt.order = orders[done + i].order;
                Sifter sifter(model_, attempt.order, attempt.work);
                while (sifter.sift() &&
                       allows(0.8, passWork + static_cast<double>(wave.size() * attempt.work)))
                    run_.checkpoint();
            });
            done += wave.size();
            for (const Attempt& attempt : wave) {
                work_ += attempt.work;
                consider(attempt.order);
            }
        }
    }

    void consider(const Order& order) {
        const double cost = model_.logCost(order);
        work_ += order.size();
        // Orders of the same cost are nearly always mirror images.
        if (std::ranges::any_of(
                found_, [&](const RankedOrder& other) { return std::abs(other.logCost - cost) < 0.003; }))
            return;
        found_.insert(std::ranges::upper_bound(found_, cost, {}, &RankedOrder::logCost), {order, cost});
        if (found_.size() > mostKept) found_.pop_back();
    }

    const LayerModel& model_;
    Run& run_;
    Team team_;
    double mostWork_;
    std::uint64_t work_ = 0;
    std::vector<RankedOrder> found_;
};

}  // namespace

std::vector<RankedOrder> proposeOrders(const LayerModel& model, Run& run) {
    return OrderSearch(model, run).search();
}

}  // namespace flowrel::methods::sweep
