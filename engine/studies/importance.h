// How much each component matters. docs/figures.md defines the figures.
#pragma once

#include <optional>
#include <vector>
#include "engine/studies/study.h"

namespace flowrel::studies {

struct ComponentImportance : analysis::Effects {
    Place place;
    std::vector<analysis::StateRisk> states;  ///< Those that can occur, ascending.

    // None where the divisor is 0.
    std::optional<double> achievementWorth;  ///< Qworst / Q
    std::optional<double> reductionWorth;    ///< Q / Qbest
    std::optional<double> fussellVesely;     ///< 1 - Qbest / Q
};

struct Importance {
    Figures figures;
    std::vector<ComponentImportance> components;  ///< By falling gain, then by falling loss.
};

/// Auto, Sweep and Bounds take all components from one pass forwards and one backwards, and MonteCarlo from
/// one run of samples. Under other rules one census gives all. Other methods need one solve for each state.
Importance importance(Study& study);

}  // namespace flowrel::studies
