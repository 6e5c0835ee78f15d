#include "engine/routing/balancer.h"
#include "engine/routing/dispatchers.h"
#include "engine/routing/path_programme.h"

namespace flowrel::routing {
namespace {

class OptimalDispatcher final : public Dispatcher {
public:
    OptimalDispatcher(std::shared_ptr<const Roads> roads, double mostDemand, Run& run)
        : roads_(std::move(roads)),
          mostDemand_(mostDemand),
          run_(run),
          balancer_(*roads_, run),
          amounts_(roads_->usualAmounts.size()) {}

    void set(AmountIndex amount, double value) override { amounts_[amount] = value; }

    bool works() override {
        const std::optional<bool> verdict = decide();
        return verdict ? *verdict : solve().unserved == 0;
    }
    double unserved() override { return decide() == true ? 0 : solve().unserved; }
    Service service() override {
        return decide() == true ? Service{0, roads_->byComponent(balancer_.loads())} : solve();
    }

private:
    [[nodiscard]] std::span<const double> demands() const {
        return std::span(amounts_).subspan(roads_->componentCount);
    }

    std::optional<bool> decide() {
        roads_->capacitiesFrom(amounts_, capacities_);
        return balancer_.decide(capacities_, demands());
    }

    Service solve() {
        if (!programme_) programme_.emplace(*roads_, mostDemand_, run_);
        return programme_->solve(capacities_, demands());
    }

    std::shared_ptr<const Roads> roads_;
    double mostDemand_;
    Run& run_;
    Balancer balancer_;
    std::optional<PathProgramme> programme_;
    std::vector<double> amounts_;
    Loads capacities_;
};

}  // namespace

Dispatchers optimalDispatchers(const Network& network, double mostDemand) {
    return [=, roads = std::make_shared<const Roads>(network)](Run& run) {
        return std::make_unique<OptimalDispatcher>(roads, mostDemand, run);
    };
}

}  // namespace flowrel::routing
