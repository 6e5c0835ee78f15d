#pragma once

#include <set>

#include <QDateTime>
#include "app/formats/raw/raw_network.h"

namespace flowrel {

/// What the columns that tell the time say of a table's rows.
struct TimeColumns {
    /// Throws InputError, with its row, for a gap, a repeat or a time that cannot be read. The doubled and
    /// the missing hour of summer time, and a missing 29 February, are noted.
    TimeColumns(const RawTable& table, Notes& notes);

    std::set<int> columns;
    std::optional<double> stepHours;
    QDateTime start;  ///< By the table's own clock. Invalid if it has no dates.
    bool runsBackwards = false;
};

}  // namespace flowrel
