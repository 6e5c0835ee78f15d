#pragma once

#include "engine/model/amount.h"

namespace flowrel::analysis {

/// The area under the reliability curve.
Amount meanFlow(const Curve& curve);
/// The area under the unreliability curve up to the demand, which keeps the digits of a tiny shortfall.
Amount meanShortfall(const Curve& curve, Capacity demand);

}  // namespace flowrel::analysis
