#pragma once

#include <map>

#include "engine/methods/solver.h"
#include "engine/model/sum.h"

namespace flowrel::methods {

/// The probability of disjoint sets of states, by the least and by the most that the flow can be in each.
class FlowMass {
public:
    void add(Level flow, Probability probability) { add(flow, flow, probability); }
    void add(Level least, Level most, Probability probability) {
        byLeast_[least] += probability;
        byMost_[most] += probability;
    }

    /// For sets whose two ends were summed apart. Both ends of every set must be added.
    void addLeast(Level least, Probability probability) { byLeast_[least] += probability; }
    void addMost(Level most, Probability probability) { byMost_[most] += probability; }

    /// The figures of the range, once all states are in. Exact if no set leaves a level in doubt.
    [[nodiscard]] Answer answer(Method method, LevelRange levels) const;

private:
    std::map<Level, Sum> byLeast_;
    std::map<Level, Sum> byMost_;
};

}  // namespace flowrel::methods
