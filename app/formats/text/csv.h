// Writing delimited text that spreadsheets open safely.
#pragma once

#include <QStringList>

namespace flowrel {

/// With its line end. A text that a spreadsheet would run as a formula gets an apostrophe before it.
QString csvLine(const QStringList& cells, QChar separator);

/// Takes that apostrophe off again.
QString withoutFormulaGuard(const QString& cell);

}  // namespace flowrel
