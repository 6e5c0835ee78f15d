#pragma once

#include "engine/model/moments.h"
#include "flowrel/analysis.h"

namespace flowrel::methods::anytime {

/// The weights of some samples.
using Weights = Moments;

/// The weighted share of failures with its 95% interval: Wilson's, at the number of plain samples that would
/// have the same variance. Where one outcome was never drawn, it rests on the `plainSamples` alone.
Figures estimateFrom(const Weights& failing, const Weights& working, double plainSamples);

}  // namespace flowrel::methods::anytime
