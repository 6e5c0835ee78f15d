// Finding a table's headings among the rows of a grid.
#pragma once

#include <span>

#include "app/formats/tables/grid.h"

namespace flowrel {

/// How many fields the row names, if it is taken for headings.
int headingCount(const RawRow& row, Part part, const ImportOptions& options);

/// Whether one of the first rows heads the ends of arcs.
bool headsArcs(std::span<const GridRow> rows, const ImportOptions& options);

/// The rows under their headings. Titles above these, and repeats of them, are skipped and noted.
RawTable tableUnderHeadings(const Grid& grid, std::span<const GridRow> rows, Part part,
                            const ImportOptions& options, Notes& notes);

}  // namespace flowrel
