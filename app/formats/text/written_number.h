// Numbers as people write them in files, whatever their country.
#pragma once

#include <QString>
#include <optional>

#include "flowrel/network.h"

namespace flowrel {

struct WrittenNumber {
    double value = 0;  ///< Taking a doubtful mark as the decimal mark.
    /// The other reading of "1,500" or "1.500", where the mark may also group thousands.
    std::optional<double> grouped;
    QChar decimalMark;  ///< That which `value` implies; null if the text shows none.
    QString unit;       ///< What follows the digits.
};

std::optional<WrittenNumber> parseWrittenNumber(const QString& text);

/// A dash, "NA" and the like.
bool meansNothing(const QString& text);
/// Whether it is a number just as a program writes one.
bool isPlainNumber(const QString& text);
std::optional<bool> parseFlag(const QString& text);

/// The shortest text that reads back to the same number, with a decimal point; or "unlimited".
QString plainNumber(double value);

/// From "0:0.05,1:0.25,2:0.7", also with spaces or semicolons between states, or as JSON pairs.
std::optional<Distribution> parseStates(const QString& text);
QString plainStates(const Distribution& states);

/// From "100>0:4 0>100:876": from one capacity to another, and how many times a year.
std::optional<Transitions> parseTransitions(const QString& text);
QString plainTransitions(const Transitions& transitions);

}  // namespace flowrel
