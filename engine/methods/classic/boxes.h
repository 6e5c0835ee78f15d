// Methods that split the state space into boxes, in each of which the system only works or only fails.
#pragma once

#include <cstdint>

#include "engine/boundary/vector_text.h"
#include "engine/methods/classic/level_by_level.h"
#include "engine/methods/classic/vector_union.h"
#include "engine/model/sum.h"

namespace flowrel::methods::classic {

/// All the state vectors from `low` to `high`.
struct Box {
    explicit Box(const StateSpace& space) : low(space.componentCount()), high(space.highest()) {}

    StateVector low;
    StateVector high;
};

/// Adds up the boxes, and shows them in the working. If a method is cut short, what it holds is still true.
class BoxTally {
public:
    BoxTally(const StateSpace& space, const Run& run);

    /// `inside` the union of the space's boundary: working for a lower one, failing for an upper.
    void add(const Box& box, Probability probability, bool inside) {
        const bool works = inside == (space_.side() == Side::Lower);
        (works ? works_ : fails_) += probability;
        if (++count_ % 1024 == 0) run_.report(works_.value() + fails_.value());
        if (table_.wantsRow()) show(box, probability, works);
    }

    [[nodiscard]] Probability works() const { return works_.value(); }
    [[nodiscard]] Probability fails() const { return fails_.value(); }
    [[nodiscard]] std::uint64_t count() const { return count_; }
    /// Once all boxes are in.
    Outcome finish();

private:
    void show(const Box& box, Probability probability, bool works);

    const StateSpace& space_;
    const Run& run_;
    boundary::StepTable table_;
    Sum works_;
    Sum fails_;
    std::uint64_t count_ = 0;
};

/// Aven's decomposition (1985): around the vector that covers most of each box.
void splitByVectors(const VectorUnion& events, BoxTally& tally, Run& run);

/// Doulliez and Jamoulle's (1972), as Jane and Laih (2008) have it: around a flow that meets the demand.
void splitByFlows(const Problem& problem, const StateSpace& space, Level demand, BoxTally& tally, Run& run);

}  // namespace flowrel::methods::classic
