// The cells of a report's tables: each has a text for pages and, if it is a number, all its digits.
#pragma once

#include "app/formats/writers/sheet.h"
#include "engine/model/amount.h"

namespace flowrel {

SheetCell textCell(const std::string& text);
/// Empty for none.
SheetCell numberCell(std::optional<double> number, int digits = 6);
SheetCell capacityCell(std::optional<Capacity> capacity);
SheetCell reliabilityCell(const Figures& figures);

/// One column for an exact amount. Any other has two more, for the ends of its range.
QStringList amountHeadings(const QString& heading, Kind kind);
void addAmountCells(SheetRow& row, const Amount& amount, Kind kind);

}  // namespace flowrel
