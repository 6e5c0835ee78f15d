#pragma once

#include "app/formats/writers/sheet.h"
#include "app/report/typeface.h"

namespace flowrel {

struct PageColumn {
    double width = 0;  ///< Of its text, without the padding.
    bool holdsNumbers = false;
    double inset = 0;  ///< How far before its right edge the numbers end.
};

bool columnHoldsNumbers(const Sheet& sheet, std::size_t column);

/// Shares `room` out. Where it is short, narrow columns keep their width and the widest ones wrap.
std::vector<PageColumn> fitColumns(const Sheet& sheet, const Typeface& heading, const Typeface& cell,
                                   double room);

}  // namespace flowrel
