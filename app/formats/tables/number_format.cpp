#include "app/formats/tables/number_format.h"

#include <QDate>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>

#include "app/formats/text/units.h"
#include "app/formats/text/written_number.h"
#include "engine/model/scale.h"

namespace flowrel {

QString dayNumberText(double days) {
    constexpr qint64 minutesPerDay = 1440;
    const qint64 minutes = std::llround(days * minutesPerDay);
    const QString date = QDate(1899, 12, 30).addDays(minutes / minutesPerDay).toString(Qt::ISODate);
    const auto clock = static_cast<int>(minutes % minutesPerDay);
    return clock == 0 ? date : date + QTime(clock / 60, clock % 60).toString(" hh:mm");
}

NumberFormat::NumberFormat(int id, const QString& code) {
    static const QRegularExpression literal(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|e[+-])");
    if (code.isEmpty()) {
        const bool isEastAsian = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        if (id == 9 || id == 10) kind_ = Kind::Percent;
        if (isEastAsian || (id >= 14 && id <= 22)) kind_ = Kind::Date;
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) kind_ = Kind::Time;
        return;
    }
    const QString bare = code.left(255).toLower().remove(literal);
    const bool hasDigits = bare.contains(u'0') && !bare.contains(u':');
    if (bare.contains(u'%')) {
        kind_ = Kind::Percent;
    } else if (!hasDigits && (bare.contains(u'y') || bare.contains(u'd'))) {
        kind_ = Kind::Date;
    } else if (!hasDigits && (bare.contains(u'h') || bare.contains(u's'))) {
        kind_ = Kind::Time;
    } else {
        readLiterals(code.left(255));
    }
}

void NumberFormat::readLiterals(const QString& code) {
    static const QRegularExpression layout(R"([_*].|\[[^\]]*\])");
    static const QRegularExpression parts(
        R"(^((?:"[^"]*"|\\.|[^0#?;"\\])*?)(General|[0#?][0#?,.]*(?:E[+-]0+)?)((?:"[^"]*"|\\.|[^;"\\])*))",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression condition(R"(\[[<>=])");
    const auto match = parts.match(QString(code).remove(layout));
    const auto words = [&](int part) { return match.captured(part).remove(u'"').remove(u'\\'); };
    const auto hasLetters = [](const QString& text) {
        return std::ranges::any_of(text, [](QChar c) { return c.isLetter(); });
    };
    QString digits = match.captured(2);
    const QString suffix = words(3).trimmed();
    if (code.contains(condition)) {
        isObscure_ = hasLetters(suffix);
        return;
    }
    if (digits.count(u'0') == digits.size()) width_ = digits.size();
    if (hasLetters(words(1))) prefix_ = words(1);
    if (isUnitWord(suffix) || hoursIn(suffix)) {
        unit_ = suffix;
        for (; digits.endsWith(u','); digits.chop(1)) divisor_ *= 1000;
    } else {
        // In 0,"k" the comma and the letter cancel out.
        isObscure_ = hasLetters(suffix) && !(digits.endsWith(u',') && multiplierOf(suffix));
    }
}

QString NumberFormat::text(const QString& stored) const {
    const double value = stored.toDouble();
    constexpr double lastDay = 2'958'465;
    if (!std::isfinite(value) || std::abs(value) >= 1e300) return stored;
    if (kind_ == Kind::Date && value >= 0 && value <= lastDay) return dayNumberText(value);
    if (kind_ == Kind::Time && std::abs(value) <= lastDay)
        return plainNumber(withoutBinaryNoise(value * 24)) + " h";
    if (kind_ == Kind::Percent) return plainNumber(withoutBinaryNoise(value * 100)) + u'%';
    // A spreadsheet shows 15 digits, and what it stores of a fraction beyond them is rounding.
    if (!unit_.isEmpty()) return plainNumber(withoutBinaryNoise(value / divisor_)) + u' ' + unit_;
    if (value < 0 || value >= 1e20 || value != std::floor(value))
        return plainNumber(withoutBinaryNoise(value));
    // A whole number may be an id, with more digits than a double holds.
    const bool isDigits = std::ranges::all_of(stored, [](QChar c) { return c.isDigit(); });
    return prefix_ + (isDigits ? stored : QString::number(value, 'f', 0)).rightJustified(width_, u'0');
}

}  // namespace flowrel
