#pragma once

#include <QColor>
#include <QFontMetricsF>
#include <QStringList>

namespace flowrel {

/// A style of text on a page. Its measures are the same on every device.
class Typeface {
public:
    Typeface(int pixels, QFont::Weight weight, QColor colour);

    [[nodiscard]] const QFont& font() const { return font_; }
    [[nodiscard]] QColor colour() const { return colour_; }
    [[nodiscard]] double lineHeight() const { return 1.45 * font_.pixelSize(); }
    [[nodiscard]] double baseline() const { return 1.08 * font_.pixelSize(); }
    [[nodiscard]] double widthOf(const QString& line) const { return metrics_.horizontalAdvance(line); }
    [[nodiscard]] QString elided(const QString& line, double width) const {
        return metrics_.elidedText(line, Qt::ElideRight, width);
    }
    /// Breaks between words where it can. There is always a line, if only an empty one.
    [[nodiscard]] QStringList wrapped(const QString& text, double width) const;

private:
    QFont font_;
    QFontMetricsF metrics_;
    QColor colour_;
};

}  // namespace flowrel
