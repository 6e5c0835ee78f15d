// Numbers as people type and paste them. Each parser throws InputError with the text at fault.
#pragma once

#include <QString>
#include <optional>

#include "flowrel/network.h"

namespace flowrel {

/// 0 or more, with a decimal point or a decimal comma. "1,500" is refused where the locale does not make
/// the comma its decimal mark, since it could mean either.
double parseAmount(const QString& text);
std::int64_t parseCount(const QString& text);
/// None for an empty text or 0.
std::optional<Capacity> parseStep(const QString& text);
/// An amount, or "unlimited".
Capacity parseCapacity(const QString& text);
/// An amount up to 1, or a percentage.
Probability parseProbability(const QString& text);

/// "0: 0.05; 1: 0.95", or cells from a spreadsheet: two columns or two rows, with or without headings.
Distribution parseDistribution(const QString& text);
/// As parseDistribution() reads it back.
QString statesText(const Distribution& states);
/// With all its digits, for a field that can be edited.
QString exactText(double value);

/// A sum or product of typed numbers at 14 digits, without the noise of binary arithmetic.
double roundedToDecimal(double value);

}  // namespace flowrel
