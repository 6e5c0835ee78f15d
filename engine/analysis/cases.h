// Scenarios and shared risks make a network a mixture of cases whose components are independent.
#pragma once

#include <optional>
#include <vector>

#include "engine/model/problem.h"

namespace flowrel::analysis {

struct Case {
    Probability weight = 1;
    Problem problem;  ///< The members of the risks that struck have only their lowest states.
};

/// Gives the cases that can occur, the likeliest combinations of risks first. All have the same components.
class Cases {
public:
    /// One for each scenario. The shared risks stay whole, in sharedRisks().
    Cases(const Network& network, std::optional<Capacity> step, bool withScenarios);
    /// One for each combination of the risks. With `keepsStates`, the members of a struck risk keep their
    /// higher states, at probability 0.
    Cases(const Problem& problem, std::span<const SharedRisk> risks, bool keepsStates);

    [[nodiscard]] std::span<const SharedRisk> sharedRisks() const { return wholeRisks_; }

    std::optional<Case> next();

    /// The problem of the first scenario, with no risk struck.
    [[nodiscard]] const Problem& base() const { return scenarios_.front().problem; }
    [[nodiscard]] double count() const;
    /// Of the cases that next() has yet to give, summed directly.
    [[nodiscard]] Probability weightLeft() const;
    /// At most how often a weight has been rounded.
    [[nodiscard]] double roundings() const {
        return static_cast<double>(10 * risks_.size() + scenarios_.size() + outcomes_.size());
    }

private:
    struct Risk {
        bool usuallyStrikes;
        double odds;  ///< Of its less likely outcome.
        std::vector<ComponentIndex> members;
    };
    /// The risks that take their less likely outcome, ascending.
    struct Outcome {
        Probability weight = 0;
        std::vector<std::size_t> flipped;

        bool operator<(const Outcome& other) const { return weight < other.weight; }
    };

    void queue(Outcome outcome);
    void queueSuccessors(const Outcome& outcome);

    std::vector<Case> scenarios_;
    std::vector<SharedRisk> wholeRisks_;
    std::vector<Risk> risks_;        ///< By falling odds.
    std::vector<Outcome> outcomes_;  ///< A heap. Each stands for itself and for all that follow from it.
    Outcome current_;
    std::size_t nextScenario_ = 0;
    bool keepsStates_ = false;
};

/// The network with a scenario's demands as its own, and no scenarios.
Network inScenario(Network network, const Scenario& scenario);

}  // namespace flowrel::analysis
