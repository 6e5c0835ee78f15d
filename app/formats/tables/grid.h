// The cells of a delimited text or a worksheet, before any row is known to be the headings.
#pragma once

#include <optional>
#include <vector>

#include "app/formats/raw/raw_network.h"
#include "app/formats/text/decode.h"

namespace flowrel {

struct GridRow : RawRow {
    int width = 0;  ///< With the empty cells.
};

struct Grid {
    QString origin;
    QString sheet;              ///< A worksheet's name.
    QChar separator;            ///< Null for a worksheet.
    std::vector<GridRow> rows;  ///< Without the blank ones.
};

/// Finds the separator, unless the options give it. A space stands for any run of white space.
Grid readDelimited(const TextFile& file, Part part, const ImportOptions& options, Notes& notes);

/// Every worksheet of an xlsx file.
std::vector<Grid> readWorkbook(const QByteArray& bytes, const QString& name, Notes& notes);

}  // namespace flowrel
