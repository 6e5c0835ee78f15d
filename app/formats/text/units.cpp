#include "app/formats/text/units.h"

#include <QRegularExpression>
#include <QStringList>
#include <cmath>
#include <map>

#include "engine/model/distribution.h"

namespace flowrel {
namespace {

/// A unit as so many of the base unit of its kind.
struct Measure {
    QString kind;
    double size = 1;
};

std::optional<Measure> metricMeasure(const QString& unit) {
    static const QRegularExpression form("^([kmgt]?)(?:(w|va)|bps|b/s|bit/s|bits/s|bits?)$",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto match = form.match(unit);
    if (!match.hasMatch()) return {};
    const QString prefix = match.captured(1).toLower();
    const double size = prefix.isEmpty() ? 1 : std::pow(1000.0, 1 + QString("kmgt").indexOf(prefix));
    // A capital B among small letters is a byte.
    return Measure{match.captured(2).toLower(),
                   unit.endsWith("B/s") || unit.endsWith("Bps") ? 8 * size : size};
}

std::optional<Measure> namedMeasure(const QString& unit) {
    constexpr double gallon = 3.785411784;
    constexpr double cubicFoot = 28.316846592;
    static const std::map<QString, Measure> named{{"l", {"litre", 1}},
                                                  {"kl", {"litre", 1e3}},
                                                  {"m3", {"litre", 1e3}},
                                                  {"gal", {"litre", gallon}},
                                                  {"ft3", {"litre", cubicFoot}},
                                                  {"lps", {"litre/h", 3600}},
                                                  {"lpm", {"litre/h", 60}},
                                                  {"cms", {"litre/h", 3.6e6}},
                                                  {"cmh", {"litre/h", 1e3}},
                                                  {"cmd", {"litre/h", 1e3 / 24}},
                                                  {"mld", {"litre/h", 1e6 / 24}},
                                                  {"gpm", {"litre/h", 60 * gallon}},
                                                  {"mgd", {"litre/h", 1e6 / 24 * gallon}},
                                                  {"cfs", {"litre/h", 3600 * cubicFoot}},
                                                  {"veh", {"vehicle", 1}},
                                                  {"vph", {"vehicle/h", 1}},
                                                  {"kg", {"kg", 1}},
                                                  {"t", {"kg", 1e3}},
                                                  {"a", {"ampere", 1}},
                                                  {"ka", {"ampere", 1e3}},
                                                  {"m", {"metre", 1}},
                                                  {"km", {"metre", 1e3}},
                                                  {"ft", {"metre", 0.3048}},
                                                  {"mi", {"metre", 1609.344}},
                                                  {"miles", {"metre", 1609.344}}};
    // Only its capital tells a megalitre from a millilitre, and a million from a metre.
    if (unit == "Ml" || unit == "ML") return Measure{"litre", 1e6};
    const auto found = named.find(unit.toLower().remove(u'^'));
    return found != named.end() && unit != "M" && unit != "T" ? std::optional(found->second) : std::nullopt;
}

std::optional<Measure> measureOf(const QString& written) {
    const QString unit = written.normalized(QString::NormalizationForm_KC).replace(" per ", "/").remove(u' ');
    if (auto metric = metricMeasure(unit)) return metric;
    if (unit.count(u'/') != 1) return namedMeasure(unit);
    const auto amount = namedMeasure(unit.section(u'/', 0, 0));
    const auto span = hoursIn(unit.section(u'/', 1));
    if (!amount || !span) return {};
    return Measure{amount->kind + "/h", amount->size / *span};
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
    const auto source = measureOf(from);
    const auto target = measureOf(to);
    if (source && target && source->kind == target->kind) return source->size / target->size;
    if (!source && !target && from.compare(to, Qt::CaseInsensitive) == 0) return 1;
    return {};
}

bool isUnitWord(const QString& word) {
    // Single letters are more often part of the name: "Node A", "Rate A".
    return isPercent(word) || word.toLower() == "h" ||
           (word.size() > 1 && (hoursIn(word) || measureOf(word)));
}

std::optional<double> multiplierOf(const QString& suffix) {
    static const std::map<QString, double> multipliers{{"k", 1e3},  {"K", 1e3},  {"M", 1e6},  {"G", 1e9},
                                                       {"T", 1e12}, {"千", 1e3}, {"万", 1e4}, {"만", 1e4}};
    const auto found = multipliers.find(suffix);
    return found != multipliers.end() ? std::optional(found->second) : std::nullopt;
}

bool isPercent(const QString& unit) {
    static const QStringList words{"%", "in %", "pct", "percent", "per cent"};
    return words.contains(unit, Qt::CaseInsensitive);
}

}  // namespace flowrel
