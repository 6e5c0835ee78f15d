// The units that files put in headings and after numbers.
#pragma once

#include <QString>
#include <optional>

namespace flowrel {

/// How many hours one of this unit of time is.
std::optional<double> hoursIn(const QString& unit);

/// How many of `to` make one of `from`, for data rates, power, current, flows and lengths.
std::optional<double> unitRatio(const QString& from, const QString& to);

/// Whether a word in a heading is surely a unit, even without brackets.
bool isUnitWord(const QString& word);

/// 1000 for the "k" of "1.5k".
std::optional<double> multiplierOf(const QString& suffix);

bool isPercent(const QString& unit);

}  // namespace flowrel
