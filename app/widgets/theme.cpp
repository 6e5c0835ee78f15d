#include "app/widgets/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>
#include <algorithm>
#include <array>
#include <cmath>

namespace flowrel {
namespace {

class TintedIcon : public QIconEngine {
public:
    explicit TintedIcon(QByteArray svg) : svg_(std::move(svg)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor ink = QApplication::palette().color(QPalette::Active, QPalette::WindowText);
        painter->save();
        if (mode == QIcon::Disabled) painter->setOpacity(0.35);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", ink.name().toLatin1())).render(painter, rect);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(svg_); }

private:
    QByteArray svg_;
};

/// Only Fusion follows a palette in full, which the dark look needs.
class PlainFusion : public QProxyStyle {
public:
    PlainFusion() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returned) const override {
        // A long list then gets a scroll bar, in place of a menu as tall as the screen.
        if (hint == SH_ComboBox_Popup || hint == SH_DialogButtonBox_ButtonsHaveIcons) return 0;
        return QProxyStyle::styleHint(hint, option, widget, returned);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        // Fusion's own outline vanishes on a dark ground.
        if (element != PE_IndicatorCheckBox || option->palette.base().color().lightness() >= 128) return;
        painter->save();
        painter->setPen(Colours::dark().arc);
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
        painter->restore();
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option,
                       const QWidget* widget) const override {
        switch (icon) {
            case SP_TitleBarCloseButton:
            case SP_DockWidgetCloseButton:
                return themedIcon("close");
            case SP_TitleBarNormalButton:
                return themedIcon("float");
            case SP_MessageBoxQuestion:
                return themedIcon("help");
            case SP_MessageBoxWarning:
                return themedIcon("warning");
            case SP_MessageBoxCritical:
                return themedIcon("error");
            default:
                return QProxyStyle::standardIcon(icon, option, widget);
        }
    }
};

QColor alongStops(const std::array<QColor, 4>& stops, double fraction) {
    const double place = std::clamp(fraction, 0.0, 1.0) * 3;
    const int first = std::min(2, static_cast<int>(place));
    const auto mix = [&](int (QColor::*channel)() const) {
        return qRound(std::lerp((stops[first].*channel)(), (stops[first + 1].*channel)(), place - first));
    };
    return {mix(&QColor::red), mix(&QColor::green), mix(&QColor::blue)};
}

QPalette paletteFor(const Colours& colours, const QColor& window, const QColor& button) {
    QPalette palette(button, window);
    palette.setColor(QPalette::Base, colours.paper);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, colours.paper);
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::PlaceholderText, colours.faintInk);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colours.ink);
        palette.setColor(QPalette::Disabled, role, withAlpha(colours.ink, 110));
    }
    return palette;
}

}  // namespace

void installStyle() {
    QApplication::setStyle(new PlainFusion);
}

void applyTheme(Theme theme) {
    static const bool systemIsDark = QApplication::palette().window().color().lightness() < 128;
    const bool isDark = theme == Theme::System ? systemIsDark : theme == Theme::Dark;
    QApplication::setPalette(isDark ? paletteFor(Colours::dark(), 0x2b2f36, 0x3a3f48)
                                    : paletteFor(Colours::light(), 0xf2f3f5, 0xf2f3f5));
}

Colours Colours::light() {
    return {0xffffff, 0x1c2128, 0x59626e, 0xe1e4e8, 0x7d8794, 0xeef1f5,
            0x00875f, 0xc85400, 0x1668c7, 0xc2188b, 0xc62828};
}

Colours Colours::dark() {
    return {0x1d2025, 0xe8eaed, 0xa7afba, 0x363b44, 0x8b95a3, 0x3a414c,
            0x35c497, 0xff9a4d, 0x64aaff, 0xff6ec7, 0xff7b72};
}

Colours Colours::of(const QPalette& palette) {
    return palette.base().color().lightness() < 128 ? dark() : light();
}

QColor Colours::series(int index) const {
    const std::array hues{accent, sink, source, highlight, faintInk};
    return hues[index % hues.size()];
}

QColor heatColour(double fraction) {
    return alongStops({0xf6dd8c, 0xf8a23c, 0xe0452b, 0x9c0f35}, fraction);
}

QColor amountColour(double fraction) {
    return alongStops({0xcfe3f5, 0x7db4e0, 0x2f7ac4, 0x123a7a}, fraction);
}

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QIcon themedIcon(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QFile::ReadOnly) ? QIcon(new TintedIcon(file.readAll())) : QIcon();
}

}  // namespace flowrel
