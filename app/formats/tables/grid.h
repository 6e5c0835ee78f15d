// From a delimited text or a workbook to grids of cells, and from those to the tables of a network.
#pragma once

#include "app/formats/raw/format_spec.h"

namespace flowrel {

struct GridRow : RawRow {
    int width = 0;          ///< With the empty cells.
    bool isQuoted = false;  ///< Its first cell is.
};

/// Cells of a worksheet that were merged into their top left one.
struct MergedRange {
    qint64 top = 0;
    qint64 bottom = 0;
    int left = 0;
    int right = 0;
};

struct Grid {
    QString origin;
    QString sheet;              ///< A worksheet's name.
    QChar separator;            ///< Null for a worksheet.
    std::vector<GridRow> rows;  ///< Without the blank ones.
    std::vector<MergedRange> merged;
    bool isHidden = false;
};

/// Finds the separator, unless the options give it. A space stands for any run of white space.
Grid readDelimited(const TextFile& file, Part part, const ImportOptions& options, Notes& notes);

bool isWorkbook(const InputFile& file);
/// Every worksheet of an xlsx file.
std::vector<Grid> readWorkbook(const InputFile& file, Notes& notes);

/// Worksheets go by their names, and the tables of one text by the titles between them.
void readTables(const std::vector<Grid>& grids, const ImportOptions& options, RawNetwork& raw);

/// A file of its own for one part.
RawTable readSideTable(InputFile& file, Part part, Notes& notes);

}  // namespace flowrel
