// The figures of a resource adequacy study. docs/figures.md defines them.
#pragma once

#include <optional>
#include <vector>
#include "engine/studies/study.h"

namespace flowrel::studies {

struct SinkAlone {
    NodeId node;
    Kind kind = Kind::Exact;
    Figures figures;  ///< With no other sink to serve.
};

struct Adequacy {
    Figures figures;         ///< Its unreliability is the loss-of-load probability.
    Amount lossOfLoadHours;  ///< A year.

    // None under a rule that has no curve.
    std::optional<Amount> expectedFlow;
    std::optional<Amount> expectedUnserved;
    /// The greatest flow that is carried with at least the target reliability. Where several sinks get all
    /// that they ask at the target, the total to which their demands can grow in proportion.
    std::optional<Amount> demandAtTarget;
    std::vector<SinkAlone> sinks;
};

/// All figures are over the scenarios and the shared risks.
Adequacy adequacy(Study& study, Probability targetReliability);

}  // namespace flowrel::studies
