#include "app/formats/series/time_stamp.h"

#include <QRegularExpression>
#include <cmath>

namespace flowrel {
namespace {

/// Takes the date off the front of the text.
bool takeDate(QString& text, TimeStamp& stamp) {
    using Pattern = QRegularExpression;
    static const Pattern yearFirst(
        R"(^(\d{4})(?:[-/.年]\s?(\d{1,2})[-/.月]\s?(\d{1,2})日?|(\d\d)(\d\d)(?=$|\D|\d\d(?:\d\d){0,2}$)))");
    static const Pattern yearLast(R"(^(\d{1,2})([-/.])\s?(\d{1,2})\2\s?(\d{4}|\d\d)(?!\d))");
    static const Pattern named(
        R"(^(?:\p{L}+\.?,?\s+)??(?:(\d{1,2})[-. ]*(\p{L}{3,})|(\p{L}{3,})\.?\s+(\d{1,2}))[-., ]*(\d{4}|\d\d)(?![\d:]))");
    const auto fullYear = [](const QString& digits) {
        return digits.toInt() + (digits.size() == 4 ? 0 : (digits.toInt() < 70 ? 2000 : 1900));
    };
    QRegularExpressionMatch match;
    const auto either = [&](int first, int second) { return match.captured(first) + match.captured(second); };
    if (match = yearFirst.match(text); match.hasMatch()) {
        stamp.dayFirst = stamp.monthFirst =
            QDate(match.captured(1).toInt(), either(2, 4).toInt(), either(3, 5).toInt());
    } else if (match = yearLast.match(text); match.hasMatch()) {
        const int year = fullYear(match.captured(4));
        stamp.dayFirst = QDate(year, match.captured(3).toInt(), match.captured(1).toInt());
        stamp.monthFirst = match.captured(2) == u'.'
                               ? stamp.dayFirst
                               : QDate(year, match.captured(1).toInt(), match.captured(3).toInt());
    } else if (match = named.match(text); match.hasMatch()) {
        stamp.dayFirst = stamp.monthFirst =
            QDate(fullYear(match.captured(5)), monthNamed(either(2, 3)), either(1, 4).toInt());
    } else {
        return false;
    }
    text = text.mid(match.capturedLength());
    return true;
}

bool takeTime(const QString& text, TimeStamp& stamp) {
    // A workbook's time of day comes as "13.5 h", and one of the doubled hours may be marked A or B.
    static const QRegularExpression clock(
        R"(^[\sT,:_-]*(?:(\d{1,2})[AB]?[:.时h](\d\d)(?:[:分](\d\d)(?:[.,]\d+)?)?|([\d.]+) h|(\d\d?)(\d\d)?(\d\d)?)\s*([AP]\.?M\.?)?\s*)"
        R"((?:Z|Uhr|\(?[A-Z]{2,4}\)?)?(?:([-+−])(\d\d):?(\d\d)?)?(?:\s+[-–]\s.*)?$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression hourRange(R"(^(\s*\d\d?:\d\d)[-–]\d\d?:\d\d$)");
    const auto match = clock.match(stamp.hasDate ? text : QString(text).replace(hourRange, "\\1"));
    if (!match.hasMatch() || (!stamp.hasDate && match.capturedLength(5) > 0 && match.capturedLength(8) == 0))
        return false;
    const auto part = [&](int first, int second) {
        return (match.captured(first) + match.captured(second)).toLongLong();
    };
    qint64 hour = part(1, 5);
    if (match.capturedLength(8) > 0)
        hour = hour % 12 + (match.captured(8).startsWith(u'P', Qt::CaseInsensitive) ? 12 : 0);
    stamp.seconds = 3600 * hour + 60 * part(2, 6) + part(3, 7) +
                    std::llround(3600 * std::min(99.0, match.captured(4).toDouble()));
    stamp.offset = (3600 * match.captured(10).toLongLong() + 60 * match.captured(11).toLongLong()) *
                   (match.captured(9) == u'+' ? 1 : -1);
    return part(2, 6) < 60 && stamp.seconds <= qint64{25} * 3600;
}

}  // namespace

int monthNamed(const QString& word) {
    static const QStringList english = QString("jan feb mar apr may jun jul aug sep oct nov dec").split(u' ');
    static const QStringList german = QString("jan feb mär apr mai jun jul aug sep okt nov dez").split(u' ');
    const QString start = word.left(3).toLower();
    return static_cast<int>(std::max(english.indexOf(start), german.indexOf(start))) + 1;
}

std::optional<TimeStamp> parseTimeStamp(const QString& text) {
    constexpr qsizetype longest = 100;
    if (text.size() > longest) return {};
    QString rest = text;
    TimeStamp stamp;
    stamp.hasDate = takeDate(rest, stamp);
    if (stamp.hasDate && !stamp.dayFirst.isValid() && !stamp.monthFirst.isValid()) return {};
    stamp.hasTime = !rest.isEmpty();
    return (stamp.hasTime ? takeTime(rest, stamp) : stamp.hasDate) ? std::optional(stamp) : std::nullopt;
}

}  // namespace flowrel
