// Most states need no linear programme: what fails as a maximum flow fails here, and a dispatch that served
// an earlier state often serves this one too.
#include <algorithm>
#include <list>
#include <numeric>

#include <utility>
#include "engine/graph/flow_dispatcher.h"
#include "engine/graph/supergraph.h"
#include "engine/routing/dc_programme.h"
#include "engine/routing/dispatchers.h"
#include "engine/routing/power_flow.h"

namespace flowrel::routing {
namespace {

class DcDispatcher final : public Dispatcher {
public:
    DcDispatcher(std::shared_ptr<const Grid> grid, std::shared_ptr<const Problem> skeleton, double mostDemand,
                 Run& run)
        : grid_(std::move(grid)),
          mostDemand_(mostDemand),
          run_(run),
          relaxed_(std::move(skeleton), headroom * mostDemand),
          power_(*grid_, run),
          amounts_(grid_->usualAmounts.size()) {}

    void set(AmountIndex amount, double value) override {
        if (amount >= grid_->componentCount && value != amounts_[amount])
            known_.resize(std::min<std::size_t>(known_.size(), 1));
        hasNewDemands_ = hasNewDemands_ || (amount >= grid_->componentCount && value != amounts_[amount]);
        amounts_[amount] = value;
        relaxed_.set(amount, value);
    }

    bool works() override { return isServedAsBefore() || (!failsAsFlow() && solve() == 0); }
    double unserved() override { return isServedAsBefore() ? 0 : solve(); }

    Service service() override {
        const double shed = solve();
        return {shed, programme_->loads(), shed > 0 ? programme_->bottleneck() : std::vector<std::size_t>()};
    }

private:
    /// A lone sink's curve may ask for more than its demand.
    static constexpr double headroom = 1024;

    [[nodiscard]] double demand() const {
        return std::reduce(amounts_.begin() + static_cast<std::ptrdiff_t>(grid_->componentCount),
                           amounts_.end());
    }

    bool failsAsFlow() {
        return demand() <= headroom * mostDemand_ && relaxed_.unserved() > 10 * ruleTolerance * demand();
    }

    /// The dispatch with each output within its capacity, and the rest made up in proportion.
    [[nodiscard]] Dispatch rebalanced(Dispatch dispatch) const {
        const double wanted = demand();
        const auto capacity = [&](std::size_t u) {
            return std::min(wanted, Grid::limitOf(grid_->units[u].amount, amounts_));
        };
        double given = 0;
        double room = 0;
        for (std::size_t u = 0; u < dispatch.outputs.size(); ++u) {
            given += dispatch.outputs[u] = std::min(dispatch.outputs[u], capacity(u));
            room += capacity(u) - dispatch.outputs[u];
        }
        for (std::size_t u = 0; u < dispatch.outputs.size() && given != wanted; ++u) {
            double& output = dispatch.outputs[u];
            output = given > wanted
                         ? output * wanted / given
                         : (room > 0 ? output + (capacity(u) - output) * (wanted - given) / room : output);
        }
        return dispatch;
    }

    void keep(Dispatch dispatch) {
        constexpr std::size_t mostKept = 48;
        if (std::exchange(hasNewDemands_, false)) known_.clear();
        known_.push_front(std::move(dispatch));
        if (known_.size() > mostKept) known_.pop_back();
    }

    bool isServedAsBefore() {
        run_.poll();
        if (grid_->hasBusLimits || !power_.setOutages(amounts_)) return false;
        for (auto dispatch = known_.begin(); !hasNewDemands_ && dispatch != known_.end(); ++dispatch) {
            if (!power_.fits(*dispatch, amounts_)) continue;
            known_.splice(known_.begin(), known_, dispatch);
            return true;
        }
        const Dispatch idle{std::vector<double>(grid_->units.size()),
                            std::vector<double>(grid_->lines.size())};
        for (const Dispatch* start : {known_.empty() ? nullptr : &std::as_const(known_).front(), &idle}) {
            if (start == nullptr) continue;
            Dispatch next = rebalanced(*start);
            power_.solveIntact(next, amounts_);
            if (!power_.fits(next, amounts_)) continue;
            keep(std::move(next));
            return true;
        }
        return false;
    }

    double solve() {
        if (!programme_) {
            auto programme = std::make_unique<DcProgramme>(*grid_, mostDemand_, run_);
            programme->startFrom(grid_->usualAmounts);
            programme_ = std::move(programme);
        }
        const double shed = programme_->solve(amounts_);
        if (shed > 0 || grid_->hasBusLimits) return shed;
        Dispatch found = programme_->dispatch();
        power_.solveIntact(found, amounts_);
        keep(std::move(found));
        return 0;
    }

    std::shared_ptr<const Grid> grid_;
    double mostDemand_;
    Run& run_;
    graph::FlowDispatcher relaxed_;
    PowerFlow power_;
    std::unique_ptr<DcProgramme> programme_;
    std::vector<double> amounts_;
    std::list<Dispatch> known_;   ///< With their intact flows; the last to have served comes first.
    bool hasNewDemands_ = false;  ///< Then the one that is kept is only a start.
};

class PlainDcDispatcher final : public Dispatcher {
public:
    PlainDcDispatcher(std::shared_ptr<const Grid> grid, double mostDemand, Run& run)
        : grid_(std::move(grid)), mostDemand_(mostDemand), run_(run), amounts_(grid_->usualAmounts.size()) {}

    void set(AmountIndex amount, double value) override { amounts_[amount] = value; }
    double unserved() override { return DcProgramme(*grid_, mostDemand_, run_).solve(amounts_); }

private:
    std::shared_ptr<const Grid> grid_;
    double mostDemand_;
    Run& run_;
    std::vector<double> amounts_;
};

}  // namespace

Dispatchers dcDispatchers(const Network& network, double mostDemand) {
    return [=, grid = std::make_shared<const Grid>(network),
            skeleton = std::make_shared<const Problem>(graph::skeletonOf(network))](Run& run) {
        return std::make_unique<DcDispatcher>(grid, skeleton, mostDemand, run);
    };
}

Dispatchers plainDcDispatchers(const Network& network, double mostDemand) {
    return [=, grid = std::make_shared<const Grid>(network)](Run& run) {
        return std::make_unique<PlainDcDispatcher>(grid, mostDemand, run);
    };
}

}  // namespace flowrel::routing
