#include "app/formats/text/units.h"

#include <QRegularExpression>
#include <QStringList>
#include <cmath>

#include "engine/model/distribution.h"

namespace flowrel {
namespace {

struct MetricUnit {
    QString base;
    int exponent = 0;
};

std::optional<MetricUnit> metricUnit(const QString& unit) {
    static const QRegularExpression form("^([kmgt]?)(?:(w|va)|bps|b/s|bit/s|bits/s|bits?)$",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto match = form.match(unit);
    // A capital B among small letters is a byte.
    if (!match.hasMatch() || unit.endsWith("B/s") || unit.endsWith("Bps")) return {};
    const QString prefix = match.captured(1).toLower();
    return MetricUnit{match.captured(2).toLower(),
                      prefix.isEmpty() ? 0 : 3 * (1 + static_cast<int>(QString("kmgt").indexOf(prefix)))};
}

}  // namespace

std::optional<double> hoursIn(const QString& unit) {
    static const std::pair<QString, double> spans[] = {
        {" h hr hrs hour hours std stunden 小时 ", 1},
        {" min mins minute minutes ", 1.0 / 60},
        {" s sec secs second seconds ", 1.0 / 3600},
        {" d day days tage ", 24},
        {" wk week weeks ", 168},
        {" month months ", hoursPerYear / 12},
        {" a y yr yrs year years annum jahr jahre 年 ", hoursPerYear},
    };
    const QString word = u' ' + unit.trimmed().toLower().remove(u'.') + u' ';
    for (const auto& [words, hours] : spans) {
        if (words.contains(word)) return hours;
    }
    return {};
}

std::optional<double> unitRatio(const QString& from, const QString& to) {
    if (from == to) return 1;
    const auto source = metricUnit(from);
    const auto target = metricUnit(to);
    if (source && target && source->base == target->base) {
        return std::pow(10.0, source->exponent - target->exponent);
    }
    if (!source && !target && from.compare(to, Qt::CaseInsensitive) == 0) return 1;
    return {};
}

bool isUnitWord(const QString& word) {
    // Single letters are more often part of the name: "Node A", "Rate A".
    return isPercent(word) || word.toLower() == "h" ||
           (word.size() > 1 && (hoursIn(word) || metricUnit(word)));
}

bool isPercent(const QString& unit) {
    static const QStringList words{"%", "in %", "pct", "percent", "per cent"};
    return words.contains(unit, Qt::CaseInsensitive);
}

}  // namespace flowrel
