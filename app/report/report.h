// What a report says, apart from the format that it is written in.
#pragma once

#include <QRectF>
#include <functional>
#include <variant>

#include "app/formats/writers/xlsx_writer.h"

class QPainter;

namespace flowrel {

struct Paragraph {
    enum class Style { Body, Answer, Note, Item, Heading, NoteItem };
    QString text;
    Style style = Style::Body;
};

struct Illustration {
    QString caption;
    QSizeF size;  ///< In pixels of a screen. A page may give it a little less.
    /// May be called on any thread.
    std::function<void(QPainter&, const QRectF&)> paint;
};

/// Pages are read, so they take the gist of a long table. Cells are computed with, so they take all of it.
enum class Medium { Any, Pages, Cells };

struct ReportTable {
    Sheet sheet;
    Medium medium = Medium::Any;
};

struct Chapter {
    using Block = std::variant<Paragraph, Illustration, ReportTable>;

    QString title;
    std::vector<Block> blocks;

    void say(const QString& text, Paragraph::Style style = Paragraph::Style::Body) {
        blocks.emplace_back(Paragraph{text, style});
    }
    /// Leaves out a table that has no rows.
    void add(Sheet sheet, Medium medium = Medium::Any) {
        if (!sheet.rows.empty()) blocks.emplace_back(ReportTable{std::move(sheet), medium});
    }
};

struct Report {
    QString title;
    QString subtitle;
    std::vector<Chapter> chapters;    ///< The first is the overview, which fills one page.
    std::optional<SheetChart> chart;  ///< The curve, for a spreadsheet to draw.
    std::function<QByteArray()> map;  ///< Makes its results as GeoJSON.
};

}  // namespace flowrel
