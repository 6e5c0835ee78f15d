// The list of rules. To add one, write its RuleSpec in a file of its own and name it in rules.cpp.
#pragma once

#include <string_view>
#include <vector>

#include "engine/model/dispatcher.h"
#include "engine/model/problem.h"
#include "flowrel/validation.h"

namespace flowrel::rules {

struct RuleSpec {
    std::string_view routing;      ///< The value of Network::routing that asks for it.
    Message subject;               ///< For refusals: "a network with commodities".
    std::vector<Message> assumes;  ///< What it takes for granted, in sentences.
    Abilities abilities;
    /// Among rules of one routing, the first that claims a network has it. Null: it claims any.
    bool (*claims)(const Network&) = nullptr;
    /// `problem` is the network's supergraph. The abilities are filled in afterwards. Null where `dispatch`
    /// is all that it has.
    std::function<Rule(const Network& network, const Problem& problem)> bind;

    /// For any capacities, and demands that add up to at most `mostDemand`. Null: it takes no profiles and no
    /// stores.
    Dispatchers (*dispatch)(const Network& network, double mostDemand) = nullptr;

    Message title;  ///< In the window's list of routings. None: its name.
    /// Adds what keeps a network from this rule, and what the rule leaves unused.
    void (*findFaults)(const Network& network, std::vector<Finding>& findings) = nullptr;

    [[nodiscard]] bool can(Ability ability) const { return abilities.has(ability); }
    [[nodiscard]] bool exists() const { return bind != nullptr || dispatch != nullptr; }
};

std::vector<RuleSpec>& all();

/// The warning of a maximum flow that could be a power flow.
Message reactancesHint();

/// Each routing once, the default first.
std::vector<std::string_view> routings();

/// What the window calls it.
Message titleOf(std::string_view routing);

/// For a routing that no rule has, one that can do nothing and does not exist().
const RuleSpec& of(const Network& network);

/// Of a network that validate() finds no error in, at the sinks' own demands and with no shared risk. With
/// `step`, capacities are rounded down and demands up to its multiples. Throws TooFine.
Problem makeProblem(const Network& network, std::optional<Capacity> step = {});

/// Those of the network's rule. Where it has none, they take only the capacities of the states, and 1 is
/// unserved if it fails.
Dispatchers dispatchersOf(const Network& network, double mostDemand);

/// For a rule that needs no more than a function of the components' levels.
std::unique_ptr<Evaluator> evaluatorOf(const Problem& problem,
                                       std::function<bool(const std::vector<Level>&)> works);

/// The one place that refuses: throws Unsupported if the rule lacks what `asker` needs. `instead` is a
/// sentence that names what would serve.
void require(const RuleSpec& rule, Abilities needs, const Message& asker, const Message& instead);

}  // namespace flowrel::rules
