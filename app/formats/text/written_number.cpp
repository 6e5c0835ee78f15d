#include "app/formats/text/written_number.h"

#include <QRegularExpression>
#include <QStringList>
#include <algorithm>
#include <charconv>
#include <cmath>

#include "engine/model/scale.h"

namespace flowrel {
namespace {

/// 1,234,567, or India's 12,34,567.
bool isGrouped(const QString& digits, QChar mark) {
    const QStringList groups = digits.split(mark);
    for (qsizetype i = 1; i + 1 < groups.size(); ++i) {
        if (groups[i].size() != 2 && groups[i].size() != 3) return false;
    }
    return !groups[0].isEmpty() && groups[0].size() <= 3 && groups[0][0] != u'0' && groups.back().size() == 3;
}

QChar otherMark(QChar mark) {
    return mark == u'.' ? u',' : u'.';
}

std::optional<WrittenNumber> fromDigits(const QString& digits, const QString& exponent) {
    WrittenNumber number;
    QString whole = digits;
    QString fraction;
    if (const qsizetype last = std::max(digits.lastIndexOf(u'.'), digits.lastIndexOf(u',')); last >= 0) {
        const QChar mark = digits[last];
        const bool onlyGroups = digits.count(mark) > 1;
        number.decimalMark = onlyGroups ? otherMark(mark) : mark;
        if (!onlyGroups) {
            whole = digits.left(last);
            fraction = digits.mid(last + 1);
        }
    }
    const bool wasBare = whole.size() <= 3;
    for (const QChar group : {u'.', u',', u' ', u'\''}) {
        if (!whole.contains(group)) continue;
        if (group == number.decimalMark || !isGrouped(whole, group)) return {};
        whole.remove(group);
    }
    bool ok = false;
    number.value = QString(u'0' + whole + u'.' + fraction + u'0' + exponent).toDouble(&ok);
    if (!ok) return {};
    if (wasBare && fraction.size() == 3 && exponent.isEmpty() && isGrouped(digits, number.decimalMark)) {
        number.grouped = QString(whole + fraction).toDouble();
    }
    return number;
}

/// "1,500" is never clear, and "1.500" is not in a list with decimal commas.
std::optional<double> stateNumber(const QString& text, bool amidCommas) {
    const auto number = parseWrittenNumber(text);
    if (!number || (number->grouped && amidCommas)) return {};
    if (number->unit == "%") return withoutBinaryNoise(number->value / 100);
    return number->unit.isEmpty() ? std::optional(number->value) : std::nullopt;
}

}  // namespace

std::optional<WrittenNumber> parseWrittenNumber(const QString& text) {
    static const QRegularExpression form(
        R"(^([+-]?) ?([.,]?[0-9](?:[0-9.,' ]*[0-9])?\.?)([eE][+-]?[0-9]+)? ?([%\p{L}].*)?$)");
    static const QRegularExpression endless(
        R"(^([+-]?)(?:unlimited|unbounded|no limit|\.?inf|infinit[eoy]|infini|∞|unbegrenzt|unendlich|illimitée?|)"
        R"(ilimitad[oa]|illimitat[oa]|onbeperkt|无限|无限制|無制限|무제한)$)",
        QRegularExpression::CaseInsensitiveOption);
    constexpr int longest = 400;
    if (text.size() > longest) return {};
    // Most cells are a few digits, with at most a point that cannot group thousands.
    const qsizetype point = text.indexOf(u'.');
    if (std::ranges::all_of(text, [](QChar c) { return c == u'.' || (c >= u'0' && c <= u'9'); }) &&
        (point < 0 || text.size() - point != 4 || text[0] == u'0')) {
        bool ok = false;
        if (const double value = text.toDouble(&ok); ok)
            return WrittenNumber{value, {}, point < 0 ? QChar() : QChar(u'.')};
    }
    QString tidy = text.normalized(QString::NormalizationForm_KC).simplified();
    tidy.replace(u'٫', u'.').replace(u'−', u'-').replace(u'’', u'\'');
    // Spreadsheets mark a number that is kept as text in these two ways.
    if (tidy.startsWith(u'\'')) tidy.remove(0, 1);
    if (tidy.startsWith("=\"") && tidy.endsWith(u'"')) tidy = tidy.mid(2, tidy.size() - 3);
    for (QChar& letter : tidy) {
        if (letter.isDigit()) letter = QChar(u'0' + letter.digitValue());
    }

    const auto match = form.match(tidy);
    if (!match.hasMatch()) {
        const auto word = endless.match(tidy);
        return word.hasMatch() ? std::optional(WrittenNumber{word.captured(1) == "-" ? -HUGE_VAL : HUGE_VAL})
                               : std::nullopt;
    }
    auto number = fromDigits(match.captured(2), match.captured(3));
    if (!number) return {};
    number->unit = match.captured(4);
    if (match.capturedView(1) == u"-" && number->value != 0) {
        number->value = -number->value;
        if (number->grouped) number->grouped = -*number->grouped;
    }
    return number;
}

bool meansNothing(const QString& text) {
    static const QStringList words{"",    "-",    "--",  "–",    "—",    "−",   "na",
                                   "n/a", "n.a.", "nan", "null", "none", "<na>"};
    return words.contains(text, Qt::CaseInsensitive);
}

bool isPlainNumber(const QString& text) {
    bool ok = false;
    text.toDouble(&ok);
    return ok && !text.contains(u',');
}

std::optional<bool> parseFlag(const QString& text) {
    static const QStringList yes =
        QString(
            "1 1.0 true t yes y on wahr ja j vrai oui sí si sì sim verdadero vero waar да истина 是 はい 예")
            .split(u' ');
    static const QStringList no =
        QString("0 0.0 false f no n off falsch nein faux non não falso nee onwaar нет ложь 否 いいえ 아니오")
            .split(u' ');
    const QString word = text.normalized(QString::NormalizationForm_KC);
    if (yes.contains(word, Qt::CaseInsensitive)) return true;
    if (no.contains(word, Qt::CaseInsensitive)) return false;
    return {};
}

QString plainNumber(double value) {
    if (value == Capacity::unlimited().value) return "unlimited";
    char text[32];
    const bool isWhole = std::abs(value) < 1e15 && value == std::floor(value);
    const char* end = isWhole ? std::to_chars(text, std::end(text), static_cast<std::int64_t>(value)).ptr
                              : std::to_chars(text, std::end(text), value).ptr;
    return QString::fromLatin1(text, end - text);
}

std::optional<Distribution> parseStates(const QString& text) {
    static const QRegularExpression spacedColon(R"( ?[:=] ?)");
    static const QRegularExpression wideGap(R"(,? ?[;|] ?|,? )");
    static const QRegularExpression punctuation(R"([\[\](), ]+)");
    QString list = text.simplified();
    QStringList numbers;
    if (list.startsWith(u'[') || list.startsWith(u'(')) {
        numbers = list.split(punctuation, Qt::SkipEmptyParts);
    } else {
        list.remove(u'{').remove(u'}').replace(spacedColon, ":").replace(" %", "%");
        for (const QString& piece : list.split(wideGap, Qt::SkipEmptyParts)) {
            // A comma is a decimal mark only where something else parts the states.
            for (const QString& state : piece.count(u':') > 1 ? piece.split(u',') : QStringList{piece}) {
                if (state.count(u':') != 1) return {};
                numbers << state.split(u':');
            }
        }
    }
    if (numbers.isEmpty() || numbers.size() % 2 != 0) return {};
    const bool hasCommas = numbers.join(u' ').contains(u',');
    Distribution states;
    for (qsizetype i = 0; i < numbers.size(); i += 2) {
        const auto capacity = numbers[i].endsWith(u'%') ? std::nullopt : stateNumber(numbers[i], hasCommas);
        const auto probability = stateNumber(numbers[i + 1], hasCommas);
        if (!capacity || !probability) return {};
        states.push_back({{*capacity}, *probability});
    }
    return states;
}

QString plainStates(const Distribution& states) {
    QStringList pairs;
    for (const State& state : states) {
        pairs << plainNumber(state.capacity.value) + u':' + plainNumber(state.probability);
    }
    return pairs.join(u' ');
}

std::optional<Transitions> parseTransitions(const QString& text) {
    static const QRegularExpression form("^([^>:%]+)>([^>:%]+):([^>:%]+)$");
    Transitions transitions;
    for (const QString& step : text.simplified().split(u' ')) {
        const QRegularExpressionMatch parts = form.match(step);
        const auto number = [&](int part) { return stateNumber(parts.captured(part), text.contains(u',')); };
        if (!number(1) || !number(2) || !number(3)) return {};
        transitions.push_back({{*number(1)}, {*number(2)}, *number(3)});
    }
    return transitions;
}

QString plainTransitions(const Transitions& transitions) {
    QStringList steps;
    for (const auto& [from, to, timesAYear] : transitions)
        steps << plainNumber(from.value) + u'>' + plainNumber(to.value) + u':' + plainNumber(timesAYear);
    return steps.join(u' ');
}

}  // namespace flowrel
