// Writing delimited text that spreadsheets open safely.
#pragma once

#include <QByteArray>
#include <QStringList>

namespace flowrel {

/// With its line end. A text that a spreadsheet would run as a formula gets an apostrophe before it.
QString csvLine(const QStringList& cells, QChar separator);

/// Takes that apostrophe off again.
QString withoutFormulaGuard(const QString& cell);

/// UTF-8 with the byte-order mark that Excel needs to read it as such.
QByteArray csvBytes(const QString& text);

}  // namespace flowrel
