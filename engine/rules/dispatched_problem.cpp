#include "engine/rules/dispatched_problem.h"

#include <cmath>
#include <unordered_map>

#include <map>
#include "engine/graph/supergraph.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel::rules {
namespace {

/// What the problems of one network share, whichever of its states they keep.
struct Dispatched {
    Dispatchers dispatchers;
    std::vector<std::map<Level, double>> capacities;  ///< By component.
    std::vector<double> demands;
    double step = 1;
    bool hasLoneSink = false;  ///< It takes all that arrives.
};

class DispatchedEvaluator final : public Evaluator {
public:
    DispatchedEvaluator(const Dispatched& shared, const Problem& problem, Level top, Run& run)
        : shared_(shared),
          problem_(problem),
          dispatcher_(shared.dispatchers(run)),
          top_(top),
          mostKnown_(std::min<std::size_t>(run.memoryLimit() / 2000, 200'000)) {
        for (std::size_t c = 0; c < shared.capacities.size(); ++c)
            put(c, problem.components[c].levels.back());
        for (std::size_t d = 0; d < shared.demands.size(); ++d) {
            const double own = shared.hasLoneSink && top != problem.demand
                                   ? static_cast<double>(top) * shared.step
                                   : shared.demands[d];
            dispatcher_->set(shared.capacities.size() + d, own);
            demand_ += own;
        }
    }

    Level evaluate(std::span<const Degraded> degraded) override {
        return remembered(delivered_, degraded, [&] {
            const double unserved = dispatcher_->unserved();
            if (unserved == 0) return top_;
            const double served = demand_ - unserved;
            const Level level = std::clamp<Level>(std::llround(served / shared_.step), 0, top_ - 1);
            const bool meetsOwn = shared_.hasLoneSink && problem_.demand < top_ &&
                                  served >= shared_.demands[0] * (1 - ruleTolerance);
            return meetsOwn ? std::max(level, problem_.demand.value_or(0)) : level;
        });
    }

    bool reaches(std::span<const Degraded> degraded, Level /*top*/) override {
        return remembered(works_, degraded, [&] { return dispatcher_->works() ? 1 : 0; }) != 0;
    }

private:
    using Memory = std::unordered_map<std::string, Level>;

    void put(std::size_t component, Level level) {
        dispatcher_->set(component, shared_.capacities[component].at(level));
    }

    /// Samples meet the likely states again and again.
    template <typename Find>
    Level remembered(Memory& memory, std::span<const Degraded> degraded, const Find& find) {
        constexpr std::size_t mostDegraded = 12;
        std::string key(reinterpret_cast<const char*>(degraded.data()), degraded.size_bytes());
        if (const auto known = memory.find(key); known != memory.end()) return known->second;
        for (const Degraded one : last_) put(one.component, problem_.components[one.component].levels.back());
        for (const Degraded one : degraded)
            put(one.component, problem_.components[one.component].levels[one.state]);
        last_.assign(degraded.begin(), degraded.end());
        const Level level = find();
        if (memory.size() < mostKnown_ && degraded.size() <= mostDegraded)
            memory.emplace(std::move(key), level);
        return level;
    }

    const Dispatched& shared_;
    const Problem& problem_;
    std::unique_ptr<Dispatcher> dispatcher_;
    Level top_;
    std::size_t mostKnown_;
    double demand_ = 0;
    std::vector<Degraded> last_;
    Memory delivered_;
    Memory works_;
};

/// The demand; or where a lone sink has none, all the capacity that there is.
double sizeOf(const Network& network, const std::vector<NamedComponent>& components) {
    double size = totalDemand(network).value_or(Capacity()).value;
    if (size > 0) return size;
    for (const NamedComponent& component : components) {
        for (const State& state : *component.states)
            size = state.capacity.isUnlimited() ? size : std::max(size, state.capacity.value);
    }
    return size > 0 ? size : 1;
}

}  // namespace

Problem dispatchedProblemOf(const Network& network, const RuleSpec& spec) {
    constexpr int digits = 9;
    const std::vector<NamedComponent> components = componentsOf(network);
    const double size = sizeOf(network, components);
    const Capacity step{
        fromDecimal("1", std::max(-300, static_cast<int>(std::floor(std::log10(size))) - digits))};
    const auto shared =
        std::make_shared<Dispatched>(Dispatched{spec.dispatch(network, size),
                                                {},
                                                {},
                                                step.value,
                                                network.sinks.size() == 1 && network.traffic.empty()});

    Problem problem = graph::skeletonOf(network);
    problem.scale = Scale({&step, 1});
    problem.unlimited = Level{1} << 55;
    for (std::size_t c = 0; c < components.size(); ++c) {
        Component& component = problem.components[c];
        std::map<Level, double>& capacities = shared->capacities.emplace_back();
        component.levels.clear();
        component.probabilities.clear();
        for (const State& state : canonical(*components[c].states)) {
            const Level level = std::min(problem.unlimited, problem.scale.ceil(state.capacity));
            component.levels.push_back(
                component.levels.empty() ? level : std::max(level, component.levels.back() + 1));
            component.probabilities.push_back(state.probability);
            capacities[component.levels.back()] = state.capacity.value;
        }
    }
    for (const NamedDemand& demand : demandsOf(network)) shared->demands.push_back(demand.amount);
    if (const auto total = totalDemand(network)) problem.demand = problem.scale.ceil(*total);
    if (!problem.demand && !shared->hasLoneSink)
        throw InputError(Text::tr("A sink has no demand of its own, outside the scenarios."));
    Rule rule{spec.abilities, [shared](const Problem& own, Level top, Run& run) {
                  return std::make_unique<DispatchedEvaluator>(*shared, own, top, run);
              }};
    if (shared->hasLoneSink) {
        problem.components.back().levels = {problem.unlimited};
    } else {
        rule.greatest = problem.demand;
    }
    problem.rule = std::make_shared<const Rule>(std::move(rule));
    return problem;
}

}  // namespace flowrel::rules
