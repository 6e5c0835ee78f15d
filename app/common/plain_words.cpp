#include "app/common/plain_words.h"

#include <QLocale>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

QString grouped(double value, int digits) {
    if (std::abs(value) < 1000 || std::abs(value) >= 1e15) return numberText(value, digits);
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(QString::number(value, 'g', digits).toDouble(), 'f',
                           QLocale::FloatingPointShortest);
}

QString counted(double count) {
    return grouped(count, std::abs(count) >= 1000 ? 4 : 3);
}

}  // namespace

QString PlainWords::amount(Capacity capacity, const std::string& unit) {
    if (capacity.isUnlimited()) return capacityText(capacity);
    return (grouped(capacity.value, 15) + u'\u00a0' + toQt(unit)).trimmed();
}

QString PlainWords::percent(double share, int digits) {
    return tr("%1%").arg(numberText(100 * share, digits));
}

QString PlainWords::reliability(const Figures& figures) {
    const auto roundedDown = [](double failure) {
        if (failure <= 0) return percent(1);
        const int decimals = std::clamp(-1 - static_cast<int>(std::floor(std::log10(failure))), 1, 11);
        const double steps = std::pow(10.0, decimals + 2);
        return percent((steps - std::max(1.0, std::ceil(failure * steps * (1 - 1e-9)))) / steps, 14);
    };
    const double width = figures.unreliabilityHigh - figures.unreliabilityLow;
    if (width > 0.1)
        return tr("%1 to %2")
            .arg(roundedDown(figures.unreliabilityHigh), roundedDown(figures.unreliabilityLow));
    const double failure = figures.unreliability > 0 ? figures.unreliability : figures.unreliabilityHigh;
    const QString share = figures.reliability < 0.1 ? percent(figures.reliability, 2) : roundedDown(failure);
    return width > 1e-9 * failure ? tr("roughly %1").arg(share) : share;
}

QString PlainWords::oneChance(double probability) {
    if (probability <= 0) return numberText(0);
    if (probability > 0.99 && probability < 1)
        return reliability(Figures::exact(probability, 1 - probability));
    if (probability >= 0.01) return percent(probability);
    const double odds = QString::number(std::min(1e308, 1 / probability), 'g', 2).toDouble();
    if (odds < 1e6 || odds >= 1e15) return tr("1 in %1").arg(grouped(odds, odds < 1e6 ? 6 : 2));
    if (odds < 1e9) return tr("1 in %1 million").arg(numberText(odds / 1e6));
    return odds < 1e12 ? tr("1 in %1 billion").arg(numberText(odds / 1e9))
                       : tr("1 in %1 trillion").arg(numberText(odds / 1e12));
}

QString PlainWords::timeIn(double shareOfTime, const std::function<QString(double perYear)>& count) {
    const double hours = std::abs(shareOfTime) * hoursPerYear;
    if (hours >= 2) return tr("%1 hours a year").arg(count(hoursPerYear));
    return hours * 60 >= 2 ? tr("%1 minutes a year").arg(count(60 * hoursPerYear))
                           : tr("%1 seconds a year").arg(count(3600 * hoursPerYear));
}

QString PlainWords::oneTime(double shareOfTime) {
    if (shareOfTime == 0) return numberText(0);
    // Below a millisecond a year, a time says nothing.
    if (shareOfTime > 0 && shareOfTime * hoursPerYear * 3600 < 1e-3) return oneChance(shareOfTime);
    return timeIn(shareOfTime, [&](double perYear) { return counted(shareOfTime * perYear); });
}

QString PlainWords::ranged(const Amount& amount, QString (*words)(double)) {
    // Where an outage helps, a gain or a loss can be negative.
    if (amount.low < 0 && amount.high <= 0)
        return tr("minus %1").arg(ranged({-amount.value, -amount.high, -amount.low}, words));
    if (amount.low >= amount.high) return words(amount.value);
    if (amount.low <= 0) return tr("up to %1").arg(words(amount.high));
    if (!isWide(amount)) return "≈\u00a0" + words(amount.value);
    return tr("%1 to %2").arg(words(amount.low), words(amount.high));
}

QString PlainWords::chance(const Amount& probability) {
    return ranged(probability, oneChance);
}

QString PlainWords::time(const Amount& shareOfTime) {
    if (shareOfTime.low <= 0 || !isWide(shareOfTime)) return ranged(shareOfTime, oneTime);
    return timeIn(shareOfTime.high, [&](double perYear) {
        return tr("%1 to %2").arg(counted(shareOfTime.low * perYear), counted(shareOfTime.high * perYear));
    });
}

}  // namespace flowrel
