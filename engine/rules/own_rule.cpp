// A user's function as the rule. A call may take seconds, so none is made whose answer is known.
#include "engine/rules/own_rule.h"

#include <algorithm>
#include <list>
#include <map>
#include <mutex>
#include <utility>

#include "flowrel/rules.h"

namespace flowrel {
namespace {

using Capacities = std::vector<Capacity>;

class Oracle {
public:
    Oracle(OwnRule::Works works, bool isMonotone) : works_(std::move(works)), isMonotone_(isMonotone) {}

    bool works(const std::vector<std::string>& ids, const Capacities& state, const Capacities& lowest,
               const Run& run) {
        const std::scoped_lock lock(mutex_);
        // Studies of upgrades add components.
        if (ids != ids_) forget(ids);
        if (!isMonotone_) {
            if (const auto known = answers_.find(state); known != answers_.end()) return known->second;
            if (answers_.size() * (state.size() + 10) > mostRemembered) answers_.clear();
            return answers_[state] = works_(ids_, state);
        }
        if (const std::optional<bool> known = implied(state)) {
            spare_ += 0.5;
            return *known;
        }
        if (!works_(ids_, state)) return remember(state, false);
        if (spare_ > 0) return remember(leastThatWorks(state, lowest, run), true);
        return remember(state, true);
    }

private:
    static constexpr std::size_t mostRemembered = 4'000'000;
    static constexpr std::size_t mostCompared = 2000;

    static bool isBelow(const Capacities& low, const Capacities& high) {
        return std::ranges::equal(low, high, std::less_equal<>());
    }

    void forget(const std::vector<std::string>& ids) {
        ids_ = ids;
        answers_.clear();
        witnesses_.clear();
        spare_ = 2.0 * static_cast<double>(ids.size());
    }

    std::optional<bool> implied(const Capacities& state) {
        const auto found = std::ranges::find_if(witnesses_, [&](const auto& witness) {
            return witness.second ? isBelow(witness.first, state) : isBelow(state, witness.first);
        });
        if (found == witnesses_.end()) return {};
        witnesses_.splice(witnesses_.begin(), witnesses_, found);
        return found->second;
    }

    bool remember(const Capacities& state, bool works) {
        witnesses_.emplace_front(state, works);
        if (witnesses_.size() > std::min(mostCompared, mostRemembered / (1 + state.size())))
            witnesses_.pop_back();
        return works;
    }

    /// A lower state that still works vouches for all above it. The calls for that are paid by half of those
    /// that were saved, so there are never many more calls than states.
    Capacities leastThatWorks(Capacities state, const Capacities& lowest, const Run& run) {
        // Each search begins at another component, so that the witnesses differ.
        const std::size_t first = searches_++;
        for (std::size_t i = 0; i < state.size() && spare_ > 0 && !run.expired(); ++i) {
            const std::size_t c = (first + i) % state.size();
            const Capacity before = std::exchange(state[c], lowest[c]);
            if (before == lowest[c]) continue;
            std::optional<bool> stillWorks = implied(state);
            if (!stillWorks) {
                --spare_;
                stillWorks = works_(ids_, state) || remember(state, false);
            }
            if (!*stillWorks) state[c] = before;
        }
        return state;
    }

    OwnRule::Works works_;
    bool isMonotone_;
    std::mutex mutex_;
    std::vector<std::string> ids_;
    std::map<Capacities, bool> answers_;
    std::list<std::pair<Capacities, bool>> witnesses_;  ///< The last to be of use first.
    double spare_ = 0;
    std::size_t searches_ = 0;
};

std::unique_ptr<Evaluator> askingOracle(const std::shared_ptr<Oracle>& oracle, const Problem& problem,
                                        Run& run) {
    std::vector<std::string> ids;
    Capacities lowest;
    for (const Component& component : problem.components) {
        if (component.ref.kind == ComponentKind::Demand) break;
        ids.push_back(component.id);
        lowest.push_back(problem.capacity(component.levels.front()));
    }
    return rules::evaluatorOf(problem, [=, &problem, &run](const std::vector<Level>& levels) {
        Capacities state(ids.size());
        for (std::size_t c = 0; c < state.size(); ++c) state[c] = problem.capacity(levels[c]);
        return oracle->works(ids, state, lowest, run);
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
    const auto bind = [oracle = std::make_shared<Oracle>(std::move(works), isMonotone)](const Network&,
                                                                                        const Problem&) {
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

std::vector<std::string> allRoutings() {
    const std::vector<std::string_view> names = rules::routings();
    return {names.begin(), names.end()};
}

}  // namespace flowrel
