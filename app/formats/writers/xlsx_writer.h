// Workbooks, with numbers as numbers and all text as text.
#pragma once

#include <QPointF>

#include "app/formats/writers/sheet.h"

namespace flowrel {

/// A chart of lines that the spreadsheet draws itself. Its points go to a worksheet of their own.
struct SheetChart {
    struct Line {
        QString name;
        std::vector<QPointF> points;
    };
    QString title;
    QString dataName;  ///< Of that worksheet.
    QString xTitle;
    QString yTitle;
    std::vector<Line> lines;
};

struct Worksheet {
    QString name;
    std::vector<Sheet> tables;        ///< One below the other, each under its title if it has one.
    std::optional<SheetChart> chart;  ///< Below them.
};

/// Throws InputError if a worksheet cannot hold its rows, or a cell its text.
QByteArray toXlsx(const std::vector<Worksheet>& worksheets);

}  // namespace flowrel
