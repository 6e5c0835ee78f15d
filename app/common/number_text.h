// Figures for people to read, in the default QLocale. Files and JSON never use these.
#pragma once

#include <QString>

#include "flowrel/analysis.h"

namespace flowrel {

/// At most this many significant digits, with no group separators, so that it can be typed back.
QString numberText(double value, int digits = 6);

/// For the end of a range, which rounding must not narrow.
QString roundedOutwards(double value, int digits, bool up);

/// "155 Mbit/s", or "unlimited".
QString capacityText(Capacity capacity, const std::string& unit = {});

/// Never "1" unless failure is impossible: "0.611415", "0.9999999876", "1 − 1e-18".
QString reliabilityText(const Figures& figures);

/// "0.388585", or "0.0846 to 0.0847" with the ends rounded outwards where it is not exact.
QString unreliabilityText(const Figures& figures);

/// The expected time a year that the demand is not met: "5.3 minutes a year".
QString downtimeText(Probability unreliability);

}  // namespace flowrel
