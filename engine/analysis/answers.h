// The answers on which all studies are built, each within a part of a run. Where amounts have too many
// digits to count, the answer lies between those of two copies of the network, one rounded for the worse and
// one for the better. An exact method gives it only if they coincide.
#pragma once

#include "engine/model/amount.h"
#include "engine/model/run.h"

namespace flowrel::analysis {

struct StateRisk {
    Capacity capacity;
    Probability probability = 0;
    Amount unreliability;  ///< With the component held at this state, whatever shared risk strikes.
};

/// Differences between a component's unreliabilities Qworst and Qbest in its extreme states and the overall
/// Q.
struct Effects {
    Amount gainIfBest;   ///< Q - Qbest
    Amount lossIfWorst;  ///< Qworst - Q
    Amount birnbaum;     ///< Qworst - Qbest
};

struct StateRisks : Solution {
    /// In the order of componentsOf(), and for each the states that can occur, ascending.
    std::vector<std::vector<StateRisk>> components;
    std::vector<Effects> effects;
};

struct SinkRisks : Provenance {
    std::vector<Figures> sinks;  ///< In the network's order, each if it alone had to be served.
    bool isAmple =
        false;  ///< No capacity binds, so a sink gets all its demand or nothing, whatever the others get.
};

Solution solveWithin(const Network& network, Run& run,
                     const std::function<void(const Solution&)>& onSolution = {});
Curve curveWithin(const Network& network, Run& run, const std::function<void(const Curve&)>& onCurve = {});
StateRisks risksWithin(const Network& network, Run& run);
/// From one pass, for a valid network with several sinks. None if the method has no such pass, or it is out
/// of reach.
std::optional<SinkRisks> sinksWithin(const Network& network, Run& run);

/// As SinkRisks has it, for a valid network with no scenarios.
bool isAmple(const Network& network);

/// For a network that sinksWithin() has found ample: an estimate, with no maximum flow and none of its rare
/// levels.
Curve sampleAmpleCurve(const Network& network, const Run& run);

struct Explanation {
    Solution solution;
    Working working;  ///< Empty for a method that shows none.
};

/// solve(), with the method's steps.
Explanation explain(const Network& network, const Options& options);

}  // namespace flowrel::analysis
