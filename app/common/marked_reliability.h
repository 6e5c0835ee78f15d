#pragma once

#include <QString>

#include "flowrel/analysis.h"

namespace flowrel {

/// A reliability that shows whether it is exact. If not, it has "≈" before it and only the digits that its
/// interval warrants, or is the whole interval where that is wide.
QString markedReliability(const Figures& figures);

}  // namespace flowrel
