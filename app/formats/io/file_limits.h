// Past these a file is refused. They are far above real use, and keep a damaged file from filling memory.
#pragma once

#include <QtGlobal>

namespace flowrel::limits {

constexpr qint64 fileBytes = 128LL * 1024 * 1024;  ///< Also of a workbook, unpacked.
constexpr int nesting = 100;
constexpr int nodes = 1'000'000;
constexpr int rows = 2'000'000;    ///< Arcs, or the rows of any table.
constexpr int cells = 30'000'000;  ///< The filled cells or attribute values of one table.
constexpr int columns = 16'384;
constexpr int xmlAttributes = 1000;  ///< Of one element. Qt compares each with all the others.
constexpr int states = 100'000;      ///< Of one component.

}  // namespace flowrel::limits
