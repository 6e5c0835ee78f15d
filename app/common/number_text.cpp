#include "app/common/number_text.h"

#include <QLocale>
#include <algorithm>
#include <cmath>

#include "app/common/text.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

QLocale plainLocale() {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::OmitLeadingZeroInExponent);
    return locale;
}

int decimalExponent(double value) {
    return static_cast<int>(std::floor(std::log10(value)));
}

}  // namespace

QString roundedOutwards(double value, int digits, bool up) {
    if (value < 1e-290) return numberText(value, digits);
    const double unit = std::pow(10.0, decimalExponent(value) + 1 - digits);
    return numberText((up ? std::ceil(value / unit) : std::floor(value / unit)) * unit, digits);
}

QString numberText(double value, int digits) {
    const bool isLarge = std::abs(value) >= std::pow(10.0, digits) && std::abs(value) < 1e15;
    return isLarge ? plainLocale().toString(value, 'f', 0)
                   : plainLocale().toString(value, 'g', digits).toLower();
}

QString capacityText(Capacity capacity, const std::string& unit) {
    if (capacity.isUnlimited()) return translated(Text::tr("unlimited"));
    const QString number = numberText(capacity.value, 15);
    return unit.empty() ? number : number + u' ' + toQt(unit);
}

QString reliabilityText(const Figures& figures) {
    const double failure = figures.unreliability > 0 ? figures.unreliability : figures.unreliabilityHigh;
    if (failure <= 0 || failure > 1e-3) return numberText(figures.reliability);
    if (failure < 1e-12) return QStringLiteral("1 − ") + numberText(failure, 3);
    return numberText(1 - failure, std::min(15, 3 - decimalExponent(failure)));
}

QString unreliabilityText(const Figures& figures) {
    const double low = figures.unreliabilityLow;
    const double high = figures.unreliabilityHigh;
    if (low >= high) return numberText(figures.unreliability);
    const int digits = std::clamp(2 + decimalExponent(high) - decimalExponent(high - low), 3, 6);
    return translated(Text::tr("%1 to %2", roundedOutwards(low, digits, false).toStdString(),
                               roundedOutwards(high, digits, true).toStdString()));
}

QString downtimeText(Probability unreliability) {
    const double hours = unreliability * hoursPerYear;
    const auto amount = [](double value) { return numberText(value, 3).toStdString(); };
    if (hours <= 0) return translated(Text::tr("no downtime"));
    if (hours >= 48) return translated(Text::tr("%1 days a year", amount(hours / 24)));
    if (hours >= 2) return translated(Text::tr("%1 hours a year", amount(hours)));
    if (hours * 60 >= 2) return translated(Text::tr("%1 minutes a year", amount(hours * 60)));
    return translated(Text::tr("%1 seconds a year", amount(hours * 3600)));
}

}  // namespace flowrel
