#include "app/document/number_input.h"

#include <QLocale>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>

#include "app/common/number_text.h"
#include "app/formats/text/written_number.h"
#include "engine/model/scale.h"
#include "flowrel/message.h"

namespace flowrel {
namespace {

WrittenNumber typedNumber(const QString& text, const QString& unit = {}) {
    auto number = parseWrittenNumber(text);
    // Some locales have digits and marks of their own.
    bool isLocal = !number && !text.contains(u',') && !text.contains(u'.');
    if (const double value = isLocal ? QLocale().toDouble(text, &isLocal) : 0; isLocal) number = {value};
    if (number && std::isfinite(number->value) && number->value >= 0 &&
        (number->unit.isEmpty() || number->unit == unit))
        return *number;
    throw InputError(Text::tr("“%1” is not a number of 0 or more.", text.trimmed().toStdString()));
}

using CellRows = QList<QStringList>;

CellRows cellsOf(const QString& text) {
    static const QRegularExpression lineEnd("[\r\n]+");
    static const QRegularExpression pairEnd(R"([;\r\n]+|,\s+)");
    static const QRegularExpression commaBetweenPairs(R"((:\s*[^\s,;:]+),(?=[\d.]+\s*:))");
    static const QRegularExpression blanks(R"(,?\s+(?!%))");
    const bool inPairs = text.contains(u':') && !text.contains(u'\t');
    CellRows rows;
    for (const QString& line :
         inPairs ? QString(text).replace(commaBetweenPairs, "\\1;").split(pairEnd) : text.split(lineEnd)) {
        QStringList cells = line.trimmed().split(blanks);
        if (cells.size() == 1) cells = line.split(u',');
        for (const QChar separator : {u';', u':', u'\t'}) {
            if (line.contains(separator)) cells = line.split(separator);
        }
        cells.removeIf([](const QString& cell) { return cell.trimmed().isEmpty(); });
        if (!cells.empty()) rows.push_back(cells);
    }
    return rows;
}

bool isHeading(const QString& cell) {
    const QString text = cell.trimmed();
    return text.front().isLetter() && text != capacityText(Capacity::unlimited());
}

}  // namespace

double parseAmount(const QString& text) {
    const WrittenNumber number = typedNumber(text);
    if (!number.grouped || number.decimalMark == QLocale().decimalPoint()) return number.value;
    throw InputError(Text::tr("“%1” could be a decimal or a number in the thousands. Write %2 or %3.",
                              text.trimmed().toStdString(), number.value, *number.grouped));
}

std::int64_t parseCount(const QString& text) {
    const double value = parseAmount(text);
    if (value != std::floor(value) || value > 1e9) {
        throw InputError(
            flowrel::Text::tr("“%1” is not a whole number up to a thousand million.", text.toStdString()));
    }
    return static_cast<std::int64_t>(value);
}

std::optional<Capacity> parseStep(const QString& text) {
    const double step = text.trimmed().isEmpty() ? 0 : parseAmount(text);
    return step > 0 ? std::optional(Capacity{step}) : std::nullopt;
}

Capacity parseCapacity(const QString& text) {
    if (text.trimmed() == capacityText(Capacity::unlimited())) return Capacity::unlimited();
    return {parseAmount(text)};
}

Probability parseProbability(const QString& text) {
    const WrittenNumber number = typedNumber(text, "%");
    // Moving the decimal point keeps 99.9% at 0.999, where a division would not.
    const double value = number.unit.isEmpty() ? number.value : withoutBinaryNoise(number.value / 100);
    if (value > 1) {
        throw InputError(
            Text::tr("“%1” is not a probability. Give a number from 0 to 1, or a percentage with its sign.",
                     text.trimmed().toStdString()));
    }
    return value;
}

Distribution parseDistribution(const QString& text) {
    CellRows rows = cellsOf(text);
    while (!rows.empty() && std::ranges::all_of(rows.front(), isHeading)) rows.removeFirst();
    bool inRows = false;
    if (rows.size() == 2) {
        inRows = rows[0].size() > 2;
        for (QStringList& row : rows) {
            if (inRows && isHeading(row.front())) row.removeFirst();
        }
    }
    if (rows.size() == 2 && rows[0].size() == 2 && rows[1].size() == 2 && !inRows) {
        // Four cells can be read either way; the probabilities are the two that sum to 1.
        const auto sumToOne = [](const QString& first, const QString& second) {
            try {
                return std::abs(parseProbability(first) + parseProbability(second) - 1) < 1e-3;
            } catch (const InputError&) {
                return false;
            }
        };
        inRows =
            !text.contains(u':') && !sumToOne(rows[0][1], rows[1][1]) && sumToOne(rows[1][0], rows[1][1]);
    }
    if (inRows && rows[0].size() == rows[1].size()) {
        const CellRows across = std::exchange(rows, {});
        for (qsizetype i = 0; i < across[0].size(); ++i) rows.push_back({across[0][i], across[1][i]});
    }
    Distribution states;
    for (const QStringList& row : rows) {
        if (row.size() != 2) {
            throw InputError(
                Text::tr("“%1” is not a capacity and its probability.", row.join(u' ').toStdString()));
        }
        states.push_back({parseCapacity(row[0]), parseProbability(row[1])});
    }
    if (states.empty() && !text.trimmed().isEmpty()) {
        throw InputError(
            Text::tr("“%1” is not a capacity and its probability.", text.left(60).toStdString()));
    }
    return states;
}

QString statesText(const Distribution& states) {
    QStringList pairs;
    for (const State& state : states)
        pairs << capacityText(state.capacity) + ": " + exactText(state.probability);
    return pairs.join("; ");
}

QString exactText(double value) {
    return numberText(value, 15);
}

double roundedToDecimal(double value) {
    return QString::number(value, 'g', 14).toDouble();
}

}  // namespace flowrel
