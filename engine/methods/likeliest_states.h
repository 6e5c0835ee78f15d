// The joint states of independent variables, about in the order of their probability, and all that is left.
//
// The states form a tree. Its root has each variable in its usual state, and a child moves one more variable,
// later in the order of their odds than any that is moved already. What is left is a set of branches, whose
// probability is summed directly and which can be sampled without a draw in vain.
#pragma once

#include <deque>

#include "engine/model/random.h"
#include "engine/model/variables.h"

namespace flowrel::methods {

class LikeliestStates {
public:
    static constexpr std::size_t bytesEach = 80;

    explicit LikeliestStates(const Variables& variables);

    /// Lists states until there are so many, or none is left. Returns how many there are.
    std::size_t extendTo(std::size_t count);
    /// Of a state that is listed. `state` is overwritten, in no order.
    Probability get(std::size_t index, std::vector<Degraded>& state) const;

    /// The probability of all but the first `count` states, which draw() then samples.
    Probability leaveAfter(std::size_t count);
    /// Threads may call this at once.
    void draw(Random& random, std::vector<Degraded>& state) const;

private:
    struct Unusual {
        ComponentIndex variable;
        StateIndex usual;
        double odds;
    };
    struct Listed {
        Probability probability;
        std::uint32_t parent;
        std::int32_t rank;  ///< Of the variable that it moves; -1 at the root.
        StateIndex state;
    };
    /// All descendants of a listed state whose next move is of this rank or later.
    struct Branch {
        double priority;
        std::uint32_t parent;
        std::int32_t rank;

        bool operator<(const Branch& other) const { return priority < other.priority; }
    };

    void open(std::uint32_t parent, std::int32_t rank);
    void movesOf(std::size_t index, std::vector<Degraded>& moves) const;
    void completeWithUsual(std::vector<Degraded>& moves) const;

    const Variables& variables_;
    std::vector<Unusual> ranked_;
    std::vector<double> logOddsFrom_;  ///< By rank, -log of the chance that none from there on is moved.
    std::vector<Degraded> usuallyDegraded_;
    std::deque<Listed> listed_;
    std::vector<Branch> branches_;  ///< A heap.
    std::size_t taken_ = 0;
    std::vector<double> leftUpTo_;  ///< Over the listed states that were not taken, and then the branches.
};

}  // namespace flowrel::methods
