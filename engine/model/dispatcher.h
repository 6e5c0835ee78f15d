// Serves the demands in one state after another, where capacities and demands are any numbers: those of a
// step of time, or under a rule that needs a linear programme.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "engine/model/run.h"

namespace flowrel {

/// The components of componentsOf(), in its order, and then the demands of demandsOf().
using AmountIndex = std::size_t;

/// It is made, used and destroyed on one thread. All amounts start at 0.
class Dispatcher {
public:
    virtual ~Dispatcher() = default;

    virtual void set(AmountIndex amount, double value) = 0;
    /// The least that must go unserved; 0 if that is within the rule's tolerance.
    virtual double unserved() = 0;
    /// May be faster than unserved().
    virtual bool works() { return unserved() == 0; }
};

/// Makes dispatchers for one network, on any thread. The run outlives each.
using Dispatchers = std::function<std::unique_ptr<Dispatcher>(Run&)>;

}  // namespace flowrel
