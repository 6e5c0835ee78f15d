#include "app/report/typeface.h"

#include <QTextLayout>

namespace flowrel {
namespace {

QFont pageFont(int pixels, QFont::Weight weight) {
    QFont font;
    font.setPixelSize(pixels);
    font.setWeight(weight);
    // Hinting would fit the letters' widths to the pixels of one device.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

}  // namespace

Typeface::Typeface(int pixels, QFont::Weight weight, QColor colour)
    : font_(pageFont(pixels, weight)), metrics_(font_), colour_(colour) {}

QStringList Typeface::wrapped(const QString& text, double width) const {
    QStringList lines;
    for (QString piece : text.split(u'\n')) {
        std::replace_if(
            piece.begin(), piece.end(), [](QChar c) { return c.category() == QChar::Other_Control; }, u' ');
        if (widthOf(piece) <= width) {
            lines << piece;
            continue;
        }
        QTextLayout layout(piece, font_);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        layout.setTextOption(option);
        layout.setCacheEnabled(true);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << piece.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

}  // namespace flowrel
