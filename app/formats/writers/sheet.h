// A table on its way out, to a delimited text or a workbook.
#pragma once

#include <QStringList>
#include <optional>
#include <vector>

namespace flowrel {

struct SheetCell {
    QString text;                  ///< For people, where there is a number too.
    std::optional<double> number;  ///< Finite.
};

using SheetRow = std::vector<SheetCell>;

struct Sheet {
    QString title;
    QStringList headings;
    std::vector<SheetRow> rows;
};

/// Several sheets follow each other, each under its title in square brackets. With semicolons, numbers get
/// decimal commas, as the spreadsheets that use semicolons expect.
QByteArray toDelimited(const std::vector<Sheet>& sheets, QChar separator);

/// With all its digits, and never like "1.500", which could be read as thousands.
QString unmistakableNumber(double value);

}  // namespace flowrel
