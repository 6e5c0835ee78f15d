// Flowrel's own exports give each attribute of format version 2 a column, headed by its key. These are read
// back as they are, with no guessing of meanings or units.
#pragma once

#include "app/formats/meaning/cell_reader.h"

namespace flowrel {

/// Takes them from any field that their headings suggested.
void claimOwnColumns(const RawTable& table, Part part, const ImportOptions& options, ColumnMap& map);

/// For an Arc, a Node or a Source.
template <typename Item>
void readOwnColumns(CellReader& cells, const RawRow& row, Item& item);

}  // namespace flowrel
