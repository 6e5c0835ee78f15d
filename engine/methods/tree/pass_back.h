// From the last step back to the factors: what becomes of each row.
#pragma once

#include "engine/methods/tree/pairing.h"
#include "engine/model/twofold.h"

namespace flowrel::methods::tree {

/// The probabilities of the outcomes, given a row.
struct Fate {
    Twofold fails;  ///< With the digits that a difference between two rows needs.
    Probability works = 0;
    Probability unknown = 0;  ///< At least that of all which was dropped.
};

/// What the pass up leaves, by step.
struct Ascent {
    std::vector<Table> tables;
    std::vector<Probability> dropped;  ///< In the step and all below it.
};

/// For each factor, the fate of each row of its table. Under Goal::EachSink only probes have one. It frees
/// the tables as it goes.
std::vector<std::vector<Fate>> passBack(const JoinTree& tree, const Algebra& algebra, Ascent& ascent,
                                        Probability threshold, const Run& run);

}  // namespace flowrel::methods::tree
