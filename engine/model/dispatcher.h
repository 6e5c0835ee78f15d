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

/// Under a rule that is no maximum flow, a shortfall below this share of the demand counts as none.
constexpr double ruleTolerance = 1e-8;

/// How a state serves as much as it can.
struct Service {
    double unserved = 0;
    /// By component. Of a duplex arc, that of the fuller direction. Any state that leaves these room, and
    /// takes nothing else that they use out of service, serves as much.
    std::vector<double> loads;
    std::vector<std::size_t> bottleneck;  ///< The components that keep it from serving more.
    std::vector<AmountIndex> unmet;       ///< Where the rule says which demands go without.
};

/// It is made, used and destroyed on one thread. All amounts start at 0.
class Dispatcher {
public:
    virtual ~Dispatcher() = default;

    virtual void set(AmountIndex amount, double value) = 0;
    /// The least that must go unserved; 0 if that is within the rule's tolerance.
    virtual double unserved() = 0;
    /// May be faster than unserved().
    virtual bool works() { return unserved() == 0; }
    /// With Ability::Amounts and no maximum flow, it has the loads.
    virtual Service service() { return {unserved()}; }
};

/// Makes dispatchers for one network, on any thread. The run outlives each.
using Dispatchers = std::function<std::unique_ptr<Dispatcher>(Run&)>;

}  // namespace flowrel
