// The units that files put in headings and after numbers.
#pragma once

#include <QString>
#include <optional>

namespace flowrel {

/// How many hours one of this unit of time is.
std::optional<double> hoursIn(const QString& unit);

/// How many of `to` make one of `from`, for data rates and for power.
std::optional<double> unitRatio(const QString& from, const QString& to);

/// Whether a word in a heading is surely a unit, even without brackets.
bool isUnitWord(const QString& word);

bool isPercent(const QString& unit);

}  // namespace flowrel
