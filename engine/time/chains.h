#pragma once

#include <optional>

#include "engine/model/variables.h"

namespace flowrel::time {

/// How each of a network's variables moves between its states: a Markov chain, with rates by the hour.
struct Chains {
    struct Move {
        StateIndex from = 0;
        StateIndex to = 0;
        double rate = 0;
    };

    /// Throws InputError for transitions that do not keep the states' probabilities.
    explicit Chains(const Network& network);

    /// Of the failures that a change sets off, a failing state's share, where more capacity never harms: the
    /// rate at which it is entered from above, less that at which it is left downwards.
    [[nodiscard]] double descent(std::span<const Degraded> state) const;
    /// A sentence on the first of these variables, which lack repair data.
    [[nodiscard]] Message wantOf(std::span<const ComponentIndex> some) const;

    Variables variables;
    std::vector<Message> names;  ///< By variable.
    std::vector<std::vector<Move>> moves;
    std::vector<char> hasOneRepairTime;         ///< By component: then its first move is a repair.
    std::vector<ComponentIndex> lacking;        ///< Those that can change, but have no repair data.
    std::vector<std::vector<double>> descents;  ///< By variable and state.
    double descentAtTop = 0;                    ///< With all at their highest.
    double mostDescent = 0;                     ///< No state is entered faster,
    double leastDescent = 0;                    ///< and none has a lower descent().
};

}  // namespace flowrel::time
