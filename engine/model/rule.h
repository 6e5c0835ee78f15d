// What "works" means in one state of the components. engine/rules has the rules themselves.
#pragma once

#include <bit>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "engine/model/run.h"
#include "engine/model/scale.h"

namespace flowrel {

using ComponentIndex = std::int32_t;
using StateIndex = std::int32_t;
/// For each component, the number of a state: 0 is its lowest.
using StateVector = std::vector<StateIndex>;
using Side = VectorSystem::Boundary;

struct Problem;

/// What a method or a study may take for granted. A rule has none of these unless it says so.
enum class Ability {
    MaxFlow,      ///< It works just if the supergraph's maximum flow meets the demand.
    Monotone,     ///< More capacity never harms.
    Curve,        ///< Each state delivers one amount, which can be held against any demand. It is at most the
                  ///< maximum flow.
    Vectors,      ///< Its boundary vectors can be listed.
    Paths,        ///< What it carries goes along paths from the sources to the sinks.
    SinkDemands,  ///< The sinks' demands say what is asked of it.
    Amounts,      ///< It has a Dispatcher of its own: demands can be scaled, and a state has a shortfall and
                  ///< loads.
};

class Abilities {
public:
    constexpr Abilities(std::initializer_list<Ability> abilities = {}) {
        for (const Ability ability : abilities) bits_ |= 1U << static_cast<unsigned>(ability);
    }

    [[nodiscard]] constexpr bool has(Ability ability) const { return !firstMissing({ability}); }
    [[nodiscard]] constexpr std::optional<Ability> firstMissing(Abilities needed) const {
        const unsigned missing = needed.bits_ & ~bits_;
        return missing == 0 ? std::nullopt : std::optional(static_cast<Ability>(std::countr_zero(missing)));
    }

private:
    unsigned bits_ = 0;
};

/// A component that is not in its highest state.
struct Degraded {
    ComponentIndex component = 0;
    StateIndex state = 0;
};

/// Judges one state after another. It is made, used and destroyed on one thread.
class Evaluator {
public:
    virtual ~Evaluator() = default;

    /// With Ability::Curve, what the state delivers, up to the level that the evaluator was made for.
    /// Without, 1 if it works and 0 if not.
    virtual Level evaluate(std::span<const Degraded> degraded) = 0;
    /// Whether it delivers that level, `top`. Some rules can tell this faster.
    virtual bool reaches(std::span<const Degraded> degraded, Level top) { return evaluate(degraded) >= top; }
};

/// How a rule that is no maximum flow lists its boundary.
struct BoundarySource {
    Side side = Side::Lower;
    /// Visits vectors that work (on an upper side, that fail), with all those of the boundary among them.
    std::function<void(const Problem&, Run&, const std::function<void(const StateVector&)>&)>
        forEachCandidate;
    std::optional<std::size_t> givenCount;  ///< Where the user has listed them, how many there are.
};

/// A rule, bound to one network. Its problems may differ in their components' states.
struct Rule {
    Abilities abilities;
    /// The problem and the run outlive the evaluator. `top` is the highest level of interest.
    std::function<std::unique_ptr<Evaluator>(const Problem&, Level top, Run&)> evaluator;
    std::optional<BoundarySource> boundary;
    Level leastFlow = 0;  ///< It fails wherever the supergraph's maximum flow is below this.
    std::optional<Level>
        greatest;  ///< The most that it can deliver, where the supergraph does not bound that.
};

}  // namespace flowrel
