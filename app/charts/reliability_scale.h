#pragma once

#include <vector>

#include "app/charts/plot_data.h"
#include "flowrel/analysis.h"

namespace flowrel {

/// Where a logarithmic axis ends. Chances far below any that matters would flatten the rest, unless the one
/// asked about, `own`, is among them.
Probability lowestShown(Probability least, Probability own = 0);

/// A reliability axis on which the given figures can be told apart: linear, or else by nines.
class ReliabilityScale {
public:
    explicit ReliabilityScale(const std::vector<Figures>& figures);

    [[nodiscard]] const PlotAxis& axis() const { return axis_; }
    [[nodiscard]] double heightOf(Probability unreliability) const;

private:
    PlotAxis axis_;
    double head_ = 0;
    double top_ = 0;  ///< By nines, the height of a reliability of 1. Else 0.
};

}  // namespace flowrel
