// How much each component matters. docs/figures.md defines the figures.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/planning/amount.h"
#include "flowrel/analysis.h"

namespace flowrel {

struct StateRisk {
    Capacity capacity;
    Probability probability = 0;
    Amount unreliability;  ///< With the component held at this state, whatever shared risk strikes.
};

struct ComponentImportance {
    ComponentRef component;
    std::string id;                 ///< As componentsOf() names it.
    std::vector<StateRisk> states;  ///< Those that can occur, ascending.

    Amount gainIfBest;   ///< Q - Qbest
    Amount lossIfWorst;  ///< Qworst - Q
    Amount birnbaum;     ///< Qworst - Qbest
    // None where the divisor is 0.
    std::optional<double> achievementWorth;  ///< Qworst / Q
    std::optional<double> reductionWorth;    ///< Q / Qbest
    std::optional<double> fussellVesely;     ///< 1 - Qbest / Q
};

struct Importance : Provenance {
    Figures figures;
    std::vector<ComponentImportance> components;  ///< By falling gain, then by falling loss.
};

/// Auto, Sweep and Bounds take all components from one pass forwards and one backwards, and MonteCarlo from
/// one run of samples. Other methods, commodities and vector systems need one solve for each state.
Importance importance(const Network& network, const Options& options = {});

}  // namespace flowrel
