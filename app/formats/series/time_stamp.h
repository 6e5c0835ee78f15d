// Dates and times of day, as people write them.
#pragma once

#include <QDate>
#include <optional>

namespace flowrel {

struct TimeStamp {
    /// The two differ for a date such as 01/02/2020. Invalid: there is no date, or none in that order.
    QDate dayFirst;
    QDate monthFirst;
    bool hasDate = false;
    bool hasTime = false;
    qint64 seconds = 0;  ///< Into the day, which 24:00 ends.
    qint64 offset = 0;   ///< Of its zone, in seconds.
};

/// Of a range such as "01.01.2020 00:00 - 01.01.2020 01:00", the start.
std::optional<TimeStamp> parseTimeStamp(const QString& text);

/// 1 to 12 for a month's English or German name, or its first letters; else 0.
int monthNamed(const QString& word);

}  // namespace flowrel
