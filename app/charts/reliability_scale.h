#pragma once

#include <vector>

#include "app/charts/plot_data.h"
#include "flowrel/analysis.h"

namespace flowrel {

/// A reliability axis on which the given figures can be told apart: linear, or else by nines.
class ReliabilityScale {
public:
    explicit ReliabilityScale(const std::vector<Figures>& figures);

    [[nodiscard]] const PlotAxis& axis() const { return axis_; }
    [[nodiscard]] double heightOf(Probability unreliability) const;

private:
    PlotAxis axis_;
    double top_ = 0;  ///< By nines, the height of a reliability of 1. Else 0.
};

}  // namespace flowrel
