#pragma once

#include "engine/methods/tree/algebra.h"

namespace flowrel::methods::tree {

/// Their bits in a key's first word.
Word bitsOf(const JoinTree& tree, const Variables& events);
/// The probability that these events are as a key's first word has them.
Probability priorOf(const JoinTree& tree, const Variables& events, Word first);

/// A factor's table, and what its rows stand for.
struct Leaf {
    /// One outcome of the factor's events.
    struct Case {
        Probability prior = 1;
        bool isStruck = false;                                ///< The component has only its lowest state.
        boost::container::small_vector<std::size_t, 4> rows;  ///< By state; whole only for Goal::ByState.
    };

    Leaf(const JoinTree& tree, const Algebra& algebra, StepIndex factor);

    /// For a demand under Goal::EachSink, row 1 asks for it.
    Table table;
    boost::container::small_vector<Case, 1> cases;
};

}  // namespace flowrel::methods::tree
