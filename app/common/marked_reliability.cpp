#include "app/common/marked_reliability.h"

#include <QLocale>
#include <cmath>

#include "app/common/number_text.h"
#include "app/common/text.h"

namespace flowrel {

QString markedReliability(const Figures& figures) {
    QString text = reliabilityText(figures);
    const double width = figures.unreliabilityHigh - figures.unreliabilityLow;
    if (width <= 0) return text;
    if (width > 0.1) {
        // No one figure stands for so wide an interval.
        return translated(Text::tr(
            "%1 to %2", numberText(std::floor(100 * (1 - figures.unreliabilityHigh)) / 100).toStdString(),
            numberText(std::ceil(100 * (1 - figures.unreliabilityLow)) / 100).toStdString()));
    }
    const int decimals = 1 - static_cast<int>(std::floor(std::log10(width)));
    const double unit = std::pow(10.0, -decimals);
    if (decimals < 13 && figures.reliability > unit && figures.unreliability > unit) {
        const QString rounded = QLocale().toString(figures.reliability, 'f', decimals);
        if (rounded.size() < text.size()) text = rounded;
    }
    return "≈ " + text;
}

}  // namespace flowrel
