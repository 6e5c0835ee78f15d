// The rules that programs have brought along, for as long as they live.
#include "engine/rules/own_rule.h"

#include <map>
#include <mutex>

#include "engine/rules/oracle.h"

namespace flowrel {
namespace {

std::unique_ptr<Evaluator> askingOracle(const std::shared_ptr<rules::Oracle>& oracle, const Problem& problem,
                                        Run& run) {
    rules::Oracle::Components components;
    for (const Component& component : problem.components) {
        if (component.ref.kind == ComponentKind::Demand) break;
        components.ids.push_back(component.id);
        components.lowest.push_back(problem.capacity(component.levels.front()));
        components.highest.push_back(problem.capacity(component.levels.back()));
    }
    return rules::evaluatorOf(problem, [=, &problem, &run](const std::vector<Level>& levels) {
        std::vector<Capacity> state(components.ids.size());
        for (std::size_t c = 0; c < state.size(); ++c) state[c] = problem.capacity(levels[c]);
        return oracle->works(components, state, run);
    });
}

struct OwnRules {
    std::mutex mutex;
    std::map<std::string, rules::RuleSpec> living;
    std::uint64_t count = 0;
};

OwnRules& ownRules() {
    static OwnRules all;
    return all;
}

}  // namespace

OwnRule::OwnRule(Works works, bool isMonotone) {
    const auto bind = [oracle = std::make_shared<rules::Oracle>(std::move(works), isMonotone)](
                          const Network&, const Problem&) {
        return Rule{.evaluator = [oracle](const Problem& problem, Level, Run& run) {
            return askingOracle(oracle, problem, run);
        }};
    };
    const std::scoped_lock lock(ownRules().mutex);
    routing_ = "own rule " + std::to_string(++ownRules().count);
    ownRules().living[routing_] = {.routing = routing_,
                                   .subject = Text::tr("a rule of your own"),
                                   .abilities = isMonotone ? Abilities{Ability::Monotone} : Abilities(),
                                   .claims = [](const Network&) { return true; },
                                   .bind = bind};
}

OwnRule::~OwnRule() {
    const std::scoped_lock lock(ownRules().mutex);
    ownRules().living.erase(routing_);
}

const rules::RuleSpec* rules::ownRuleFor(const std::string& routing) {
    const std::scoped_lock lock(ownRules().mutex);
    const auto found = ownRules().living.find(routing);
    return found == ownRules().living.end() ? nullptr : &found->second;
}

}  // namespace flowrel
