#include "engine/rules/rules.h"

#include <algorithm>

#include "engine/graph/supergraph.h"
#include "engine/model/assertion.h"
#include "engine/model/listed.h"
#include "engine/model/rounding.h"
#include "engine/rules/dispatched_problem.h"
#include "engine/rules/own_rule.h"
#include "flowrel/rules.h"

namespace flowrel::rules {
namespace {

Message needOf(Ability ability) {
    const Message needs[] = {Text::tr("a plain maximum flow"),
                             Text::tr("that more capacity never harms"),
                             Text::tr("a single amount of flow to hold against each demand"),
                             Text::tr("boundary vectors"),
                             Text::tr("paths from the sources to the sinks"),
                             Text::tr("demands that are set at the sinks"),
                             Text::tr("demands that are amounts of flow")};
    return needs[static_cast<int>(ability)];
}

class ByEvaluator final : public Dispatcher {
public:
    ByEvaluator(std::shared_ptr<const Problem> problem, Run& run)
        : problem_(std::move(problem)),
          evaluator_(problem_->rule->evaluator(*problem_, problem_->levelWanted(), run)),
          levels_(problem_->highestLevels()) {}

    void set(AmountIndex amount, double value) override {
        if (amount < levels_.size() && problem_->components[amount].ref.kind != ComponentKind::Demand)
            levels_[amount] = std::min(problem_->unlimited, problem_->scale.floor({value}));
    }
    double unserved() override {
        std::vector<Degraded> degraded;
        for (ComponentIndex c = 0; c < std::ssize(levels_); ++c) {
            const Component& component = problem_->components[c];
            if (levels_[c] < component.levels.back())
                degraded.push_back({c, component.stateCarrying(levels_[c])});
        }
        return evaluator_->evaluate(degraded) >= problem_->levelWanted() ? 0 : 1;
    }

private:
    std::shared_ptr<const Problem> problem_;
    std::unique_ptr<Evaluator> evaluator_;
    std::vector<Level> levels_;
};

}  // namespace

std::vector<RuleSpec>& all() {
    static std::vector<RuleSpec> rules{
        FLOWREL_LISTED(RuleSpec, vectorRule),  FLOWREL_LISTED(RuleSpec, packingRule),
        FLOWREL_LISTED(RuleSpec, trafficRule), FLOWREL_LISTED(RuleSpec, budgetRule),
        FLOWREL_LISTED(RuleSpec, maxFlowRule), FLOWREL_LISTED(RuleSpec, shortestRule),
        FLOWREL_LISTED(RuleSpec, dcRule),
    };
    return rules;
}

std::vector<std::string_view> routings() {
    std::vector<std::string_view> names;
    for (const RuleSpec& rule : all()) {
        if (std::ranges::count(names, rule.routing) == 0) names.push_back(rule.routing);
    }
    return names;
}

Message titleOf(std::string_view routing) {
    const auto titled = std::ranges::find_if(
        all(), [&](const RuleSpec& rule) { return rule.routing == routing && !rule.title.pattern.empty(); });
    return titled != all().end() ? titled->title : Text::verbatim(std::string(routing));
}

const RuleSpec& of(const Network& network) {
    static const RuleSpec unknown;
    const std::string_view routing = network.routing.empty() ? all().front().routing : network.routing;
    const auto found = std::ranges::find_if(all(), [&](const RuleSpec& rule) {
        return rule.routing == routing && (rule.claims == nullptr || rule.claims(network));
    });
    const RuleSpec* spec = found != all().end() ? &*found : ownRuleFor(network.routing);
    return spec != nullptr ? *spec : unknown;
}

Problem makeProblem(const Network& network, std::optional<Capacity> step) {
    if (step) return makeProblem(rounded(network, *step, Rounding::Down, Rounding::Up));
    const RuleSpec& spec = of(network);
    FLOWREL_ASSERT(spec.exists());
    if (spec.bind == nullptr) return dispatchedProblemOf(network, spec);
    // The methods that take a maximum flow, or vectors, rest on monotony too.
    FLOWREL_ASSERT(spec.can(Ability::Monotone) ||
                   !(spec.can(Ability::MaxFlow) || spec.can(Ability::Vectors)));
    Problem problem = graph::supergraphOf(network, spec.can(Ability::SinkDemands));
    Rule rule = spec.bind(network, problem);
    rule.abilities = spec.abilities;
    problem.rule = std::make_shared<const Rule>(std::move(rule));
    return problem;
}

Dispatchers dispatchersOf(const Network& network, double mostDemand) {
    if (const RuleSpec& spec = of(network); spec.dispatch != nullptr)
        return spec.dispatch(network, mostDemand);
    return [problem = std::make_shared<const Problem>(makeProblem(network))](Run& run) {
        return std::make_unique<ByEvaluator>(problem, run);
    };
}

std::unique_ptr<Evaluator> evaluatorOf(const Problem& problem,
                                       std::function<bool(const std::vector<Level>&)> works) {
    struct ByFunction : Evaluator {
        ByFunction(const Problem& problem, decltype(works) works)
            : problem(problem), works(std::move(works)) {}
        Level evaluate(std::span<const Degraded> degraded) override {
            return works(problem.levelsWith(degraded)) ? 1 : 0;
        }

        const Problem& problem;
        std::function<bool(const std::vector<Level>&)> works;
    };
    return std::make_unique<ByFunction>(problem, std::move(works));
}

void require(const RuleSpec& rule, Abilities needs, const Message& asker, const Message& instead) {
    if (const auto missing = rule.abilities.firstMissing(needs))
        throw Unsupported(
            Text::tr("%1 cannot take %2: it needs %3. %4", asker, rule.subject, needOf(*missing), instead));
}

}  // namespace flowrel::rules

std::vector<std::string> flowrel::allRoutings() {
    const std::vector<std::string_view> names = rules::routings();
    return {names.begin(), names.end()};
}
