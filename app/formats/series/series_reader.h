// Tables of series over time, from CSV or xlsx: a row for each step, and a column for each series.
#pragma once

#include <QDateTime>

#include "app/formats/raw/input_file.h"

namespace flowrel {

struct SeriesColumn {
    QString heading;  ///< As written.
    QString name;     ///< Without its unit.
    QString unit;
    std::vector<double> values;
};

struct SeriesTable {
    QString origin;
    qint64 headingLine = 0;
    qint64 lastLine = 0;
    std::optional<double> stepHours;
    QDateTime start;
    std::vector<SeriesColumn> columns;  ///< At least one, and all of one length.
};

/// Each visible worksheet is a table. Throws InputError with the row and the cause; nothing is filled in.
std::vector<SeriesTable> readSeries(InputFile& file, Notes& notes);

}  // namespace flowrel
