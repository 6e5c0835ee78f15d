#pragma once

#include "engine/model/amount.h"

namespace flowrel::studies {

/// From whichever figures are smaller, and so keep their digits. A difference within rounding is 0.
Amount reliabilityGain(const Figures& before, const Figures& after);

}  // namespace flowrel::studies
