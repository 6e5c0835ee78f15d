#pragma once

#include "app/formats/meaning/columns.h"

namespace flowrel {

/// Notes which columns are read as what, and which are not. Each of these that could change the answer gets a
/// doubt of its own. Throws a Question if two columns have an equal claim to one field.
void accountForColumns(const RawTable& table, Part part, const ColumnMap& map, const ImportOptions& options,
                       Notes& notes);

}  // namespace flowrel
