#include "app/formats/meaning/cell_reader.h"

#include <QRegularExpression>
#include <cmath>
#include <numbers>
#include <set>

#include "app/formats/io/file_io.h"
#include "app/formats/meaning/column_account.h"
#include "app/formats/meaning/own_columns.h"
#include "app/formats/text/units.h"
#include "engine/model/distribution.h"
#include "engine/model/scale.h"

namespace flowrel {
namespace {

/// For these a mark can only be decimal: no probability or latitude runs into thousands.
bool staysSmall(Field field) {
    return field == Field::Availability || field == Field::Unavailability || field == Field::Probability ||
           field == Field::Latitude || field == Field::Longitude;
}

bool holdsNames(Field field) {
    return field <= Field::Label || field == Field::States || field == Field::Profile ||
           field == Field::Region;
}

/// In "2x100" and "10 to 20", what follows the first number is no unit.
bool holdsAnotherNumber(const QString& unit) {
    static const QRegularExpression another(R"(^[xX]\d|\s\d)");
    return another.match(unit).hasMatch();
}

/// Whether what stands before the stroke of a rate counts events, unlike "1e-6", "%" or "h".
bool countsEvents(const QString& unit) {
    static const QRegularExpression plainCount(R"(^(?:1|#|[\p{L} .]*)$)");
    return plainCount.match(unit).hasMatch() && !isPercent(unit) && !hoursIn(unit);
}

}  // namespace

CellReader::CellReader(const RawTable& table, Part part, const ImportOptions& choices, ImportContext& context)
    : table_(table), part_(part), context_(context), map_(mapColumns(table, part, choices)) {
    for (const QString& name : table.columns()) headings_.emplace_back(name);
    for (const auto& [column, unit] : map_.units) headings_[column].unit = unit;
    decimalMark_ = context.options.decimalMark;
    if (context.isOwnExport) claimOwnColumns(table, part, choices, map_);
    accountForColumns(table, part, map_, choices, context.notes);
}

void CellReader::requireValue(const RawRow& row, const RawCell& cell) const {
    if (cell.isUncalculated)
        throw badCell(row, cell,
                      Text::tr("The file holds no value for this formula. Open it in a spreadsheet, "
                               "recalculate and save it."));
    if (isSpreadsheetError(cell.text) && !context_.isOwnExport)
        throw badCell(row, cell, Text::tr("This is a spreadsheet's error, not a value."));
}

QString CellReader::text(const RawRow& row, Field field) const {
    const RawCell* cell = map_.has(field) ? table_.cell(row, map_.fields.at(field)) : nullptr;
    if (cell && field != Field::Label && field != Field::Id) requireValue(row, *cell);
    return cell ? cell->text : QString();
}

const RawCell* CellReader::filledCell(const RawRow& row, Field field) const {
    const RawCell* cell = map_.has(field) ? table_.cell(row, map_.fields.at(field)) : nullptr;
    return cell && !meansNothing(cell->text) ? cell : nullptr;
}

QString CellReader::unitOf(Field field) const {
    return map_.has(field) ? headings_[map_.fields.at(field)].unit : QString();
}

InputError CellReader::badCell(const RawRow& row, const RawCell& cell, const Message& cause) const {
    return table_.error(row, Text::tr("“%1” under “%2”: %3", excerpt(cell.text),
                                      excerpt(table_.columns()[cell.column]), cause));
}

WrittenNumber CellReader::written(const RawRow& row, const RawCell& cell) const {
    requireValue(row, cell);
    const auto number = parseWrittenNumber(cell.text);
    if (!number || holdsAnotherNumber(number->unit))
        throw badCell(row, cell, Text::tr("This is not a number."));
    return *number;
}

QChar CellReader::tableDecimalMark() {
    if (decimalMark_) return *decimalMark_;
    std::map<int, Field> meanings;
    for (const auto& [field, column] : map_.fields) meanings[column] = field;
    for (const auto& [column, capacity] : map_.states) meanings[column] = Field::Probability;

    // The columns that are read outrank the others, which may hold versions or lists. So does a usual point.
    std::set<QChar> shown[2];
    for (const RawRow& row : table_.rows()) {
        for (const RawCell& cell : row.cells) {
            const auto meaning = meanings.find(cell.column);
            const bool isRead = meaning != meanings.end();
            if (cell.plain || (isRead && holdsNames(meaning->second))) continue;
            const auto number = parseWrittenNumber(cell.text);
            if (!number || number->decimalMark.isNull()) continue;
            const bool isAside = !isRead || meaning->second >= Field::Unit;
            if (isAside && table_.prefersPoint && number->decimalMark == u',') continue;
            if (!number->grouped || (isRead && staysSmall(meaning->second))) {
                shown[isAside ? 1 : 0].insert(number->decimalMark);
            }
        }
    }
    const std::set<QChar>& marks = shown[shown[0].empty() ? 1 : 0];
    decimalMark_ = marks.size() == 1 ? *marks.begin() : QChar();
    return *decimalMark_;
}

WrittenNumber CellReader::settled(const RawRow& row, const RawCell& cell) {
    WrittenNumber number = written(row, cell);
    if (!number.grouped || cell.plain) return number;

    QChar mark = tableDecimalMark();
    const bool isUsual = table_.prefersPoint && number.decimalMark == u'.';
    if (mark.isNull() && isUsual) mark = u'.';
    if (mark.isNull()) {
        throw whichDecimalMark(number, [&](const Message& cause) { return badCell(row, cell, cause); });
    }
    if (mark != number.decimalMark) number.value = *number.grouped;
    if (!context_.options.decimalMark && !(isUsual && mark == u'.')) {
        notes().list(Text::tr("Other numbers in the table have “%1” as their decimal mark, so %2.",
                              toStd(QString(mark))),
                     cell.text + " = " + plainNumber(number.value));
    }
    return number;
}

WrittenNumber CellReader::nonNegative(const RawRow& row, const RawCell& cell) {
    WrittenNumber number = settled(row, cell);
    if (number.unit.isEmpty()) number.unit = headings_[cell.column].unit;
    if (number.value < 0) throw badCell(row, cell, Text::tr("This cannot be negative."));
    return number;
}

std::optional<double> CellReader::coordinate(const RawRow& row, Field field) const {
    const RawCell* cell = filledCell(row, field);
    if (!cell) return {};
    const auto number = cell->plain && isPlainNumber(cell->text) ? WrittenNumber{cell->text.toDouble()}
                                                                 : parseWrittenNumber(cell->text);
    constexpr double farthest = 1e15;
    if (number && number->unit.isEmpty() && std::abs(number->value) < farthest) return number->value;
    notes().list(Text::tr("These coordinates are not numbers, and were left out: %1."), cell->text);
    return {};
}

std::optional<int> CellReader::rank(const RawRow& row, Field field) const {
    const RawCell* cell = filledCell(row, field);
    if (!cell) return {};
    const double value = written(row, *cell).value;
    if (value != std::floor(value) || std::abs(value) > 1e9) {
        throw badCell(row, *cell, Text::tr("This must be a whole number."));
    }
    return static_cast<int>(value);
}

Capacity CellReader::inNetworkUnit(const RawRow& row, const RawCell& cell, const WrittenNumber& number) {
    if (number.unit.isEmpty()) {
        context_.hasBareAmounts = context_.hasBareAmounts || std::isnormal(number.value);
        return {number.value};
    }
    if (isPercent(number.unit)) throw badCell(row, cell, Text::tr("An amount is needed, not a percentage."));
    QString& unit = context_.unit;
    if (unit.isEmpty()) unit = unitRatio(number.unit, "bit/s") == 1.0 ? "Mbit/s" : number.unit;
    const auto ratio = unitRatio(number.unit, unit);
    if (!ratio) {
        // The transport model knows no reactive power.
        const auto apparent = unitRatio(QString(number.unit).replace("VA", "W", Qt::CaseInsensitive),
                                        QString(unit).replace("VA", "W", Qt::CaseInsensitive));
        if (!apparent) {
            throw badCell(row, cell,
                          Text::tr("Its unit, %1, cannot be converted to %2, which came first.",
                                   excerpt(number.unit), excerpt(unit)));
        }
        notes().add(Text::tr("Volt-amperes and watts were taken to be the same."));
        return {withoutBinaryNoise(number.value * *apparent)};
    }
    if (*ratio == 1) return {number.value};
    notes().add(Text::tr("Amounts in %1 were converted to %2.", toStd(number.unit), toStd(unit)));
    return {withoutBinaryNoise(number.value * *ratio)};
}

WrittenNumber CellReader::inFull(const RawRow& row, const RawCell& cell, WrittenNumber number) {
    const RawCell* rowUnit = filledCell(row, Field::Unit);
    const QString usual = rowUnit ? rowUnit->text : headings_[cell.column].unit;
    if (const auto multiplier = multiplierOf(number.unit)) {
        // Where every link is so many G, that is their unit, and the demand is given in it too.
        const auto [mixes, isNew] = mixesSuffixes_.try_emplace(cell.column);
        if (isNew) {
            mixes->second = std::ranges::any_of(table_.rows(), [&](const RawRow& other) {
                const auto each = parseWrittenNumber(table_.text(other, cell.column));
                return each && std::isnormal(each->value) && each->unit != number.unit;
            });
        }
        const bool isThousands = *multiplier < 1e6;
        if (!isThousands && !usual.isEmpty() && unitRatio(number.unit + usual.mid(1), usual)) {
            // "10G" under "Mbit/s" is 10 Gbit/s.
            number.unit += usual.mid(1);
        } else if (isThousands || mixes->second || !usual.isEmpty()) {
            number.value = withoutBinaryNoise(number.value * *multiplier);
            number.unit.clear();
            const QString item = cell.text + " = " + plainNumber(number.value);
            if (isThousands) {
                notes().list(Text::tr("These amounts were written out: %1."), item);
            } else {
                notes().doubt(
                    Text::tr(
                        "These amounts were written out, and those with no letter taken as they stand: %1."),
                    item);
            }
        }
    }
    context_.hasUnitsInCells = context_.hasUnitsInCells || !number.unit.isEmpty() || rowUnit;
    if (number.unit.isEmpty()) number.unit = usual;
    return number;
}

std::optional<Capacity> CellReader::amount(const RawRow& row, Field field) {
    const RawCell* cell = filledCell(row, field);
    if (!cell) return {};
    const WrittenNumber number = settled(row, *cell);
    if (number.value < 0 && (field != Field::Demand || std::isinf(number.value)))
        throw badCell(row, *cell, Text::tr("This cannot be negative."));
    return inNetworkUnit(row, *cell, inFull(row, *cell, number));
}

std::optional<Capacity> CellReader::powerAt(const RawRow& row, double kilovolts) {
    const RawCell* cell = filledCell(row, Field::Capacity);
    if (!cell) return {};
    notes().add(Text::tr("Currents became powers: √3 × the current × the voltage of the arc's first bus."));
    // Six digits are more than a rating is known to, and keep the amounts countable.
    const double power =
        QString::number(std::numbers::sqrt3 * nonNegative(row, *cell).value * kilovolts, 'g', 6).toDouble();
    return inNetworkUnit(row, *cell, {.value = power, .unit = "MVA"});
}

double CellReader::scale(const RawRow& row) {
    double product = 1;
    for (const int column : map_.scales) {
        const RawCell* cell = table_.cell(row, column);
        if (!cell || meansNothing(cell->text)) {
            notes().add(
                Text::tr("An empty cell under “%1” changes nothing.", excerpt(table_.columns()[column])));
            continue;
        }
        const WrittenNumber number = nonNegative(row, *cell);
        if (std::isinf(number.value)) throw badCell(row, *cell, Text::tr("This is not a number."));
        product *= isPercent(number.unit) ? number.value / 100 : number.value;
    }
    return product;
}

int CellReader::circuits(const RawRow& row) {
    constexpr int most = 1000;
    const int count = rank(row, Field::Circuits).value_or(1);
    if (count >= 1 && count <= most) return count;
    throw badCell(row, *filledCell(row, Field::Circuits), Text::tr("This must be from 1 to %1.", most));
}

std::optional<double> CellReader::measure(const RawRow& row, Field field) {
    const RawCell* cell = filledCell(row, field);
    if (!cell) return {};
    try {
        const WrittenNumber number = settled(row, *cell);
        const QString unit = number.unit.isEmpty() ? unitOf(field) : number.unit;
        if (field == Field::Length && context_.lengthUnit.isEmpty()) context_.lengthUnit = unit;
        const auto ratio = field == Field::Length && !unit.isEmpty() ? unitRatio(unit, context_.lengthUnit)
                                                                     : multiplierOf(number.unit).value_or(1);
        const bool mayBeNegative = field == Field::Reactance || field == Field::ReverseCapacity;
        if (ratio && std::isfinite(number.value) && (number.value >= 0 || mayBeNegative))
            return *ratio == 1 ? number.value : withoutBinaryNoise(number.value * *ratio);
    } catch (const InputError&) {
        // It is listed below, with those that have no use as they stand.
    }
    notes().list(Text::tr("These cells under “%1” are no clear numbers of 0 or more, and were left out: %2.",
                          excerpt(table_.columns()[cell->column])),
                 cell->text, NoteKind::Unread);
    return {};
}

std::optional<double> CellReader::limit(const RawRow& row, Field field) {
    const RawCell* cell = filledCell(row, field);
    if (!cell) return {};
    const WrittenNumber number = nonNegative(row, *cell);
    if (std::isinf(number.value)) return {};
    const auto ratio = number.unit.isEmpty() || context_.lengthUnit.isEmpty()
                           ? 1
                           : unitRatio(number.unit, context_.lengthUnit);
    if (!ratio)
        throw badCell(row, *cell,
                      Text::tr("Its unit, %1, cannot be converted to %2, which came first.",
                               excerpt(number.unit), excerpt(context_.lengthUnit)));
    return *ratio == 1 ? number.value : withoutBinaryNoise(number.value * *ratio);
}

bool CellReader::holdsPercentages(int column) {
    if (isPercent(headings_[column].unit)) return true;
    const auto [known, isNew] = percentages_.try_emplace(column, false);
    if (!isNew) return known->second;
    // Only if no cell could be a fraction: one 1.1 among fractions is a slip, not a percentage.
    bool any = false;
    for (const RawRow& row : table_.rows()) {
        const auto number = parseWrittenNumber(table_.text(row, column));
        if (!number || number->value == 0 || !number->unit.isEmpty()) continue;
        if (number->value < 2) return false;
        any = true;
    }
    if (any) notes().list(Text::tr("These columns were read as percentages: %1."), table_.columns()[column]);
    return known->second = any;
}

Probability CellReader::probabilityIn(const RawRow& row, const RawCell& cell, bool inPercent) const {
    const WrittenNumber number = written(row, cell);
    const bool isHundredths = inPercent || isPercent(number.unit);
    const double value = isHundredths ? withoutBinaryNoise(number.value / 100) : number.value;
    if (value < 0 || value > 1 || !(number.unit.isEmpty() || isPercent(number.unit))) {
        throw badCell(row, cell, Text::tr("A probability must be from 0 to 1, or from 0% to 100%."));
    }
    return value;
}

std::optional<Probability> CellReader::probability(const RawRow& row, Field field) {
    const RawCell* cell = filledCell(row, field);
    if (!cell) return {};
    // Hours a year, nines or parts per million would otherwise pass for a fraction or a percentage.
    static const QStringList fractions{"",         "1",           "01",   "0to1", "pu", "perunit",
                                       "fraction", "probability", "prob", "p",    "for"};
    const QString& unit = headings_[cell->column].unit;
    if (!isPercent(unit) && !fractions.contains(keyOf(unit))) {
        throw badCell(row, *cell,
                      Text::tr("A probability must be a fraction or a percentage, but the heading says “%1”.",
                               excerpt(unit)));
    }
    const bool inPercent = holdsPercentages(cell->column);
    const Probability value = probabilityIn(row, *cell, inPercent);
    const bool isHopeless = field == Field::Availability
                                ? inPercent && value > 0 && value <= 0.01
                                : field == Field::Unavailability && !inPercent && value == 1;
    if (isHopeless && !cell->text.contains(u'%')) {
        notes().doubt(Text::tr("Under “%1”, these cells were read as all but certain failure. Check whether "
                               "they are fractions or percentages: %2.",
                               excerpt(table_.columns()[cell->column])),
                      cell->text);
    }
    return value;
}

std::optional<double> CellReader::hours(const RawRow& row, Field field) {
    const RawCell* cell = filledCell(row, field);
    if (!cell) return {};
    const WrittenNumber number = nonNegative(row, *cell);
    if (number.unit.isEmpty()) {
        notes().add(Text::tr("“%1” was taken to be in hours.", excerpt(table_.columns()[cell->column])));
        return number.value;
    }
    const auto span = hoursIn(number.unit);
    if (!span) throw badCell(row, *cell, Text::tr("%1 is not a unit of time.", excerpt(number.unit)));
    return number.value * *span;
}

double CellReader::takeLength(const RawRow& row, const RawCell& cell, QString& unit) {
    static const QRegularExpression perLength(
        R"(/\s*\(?\s*(\d*)\s*(km|miles?|mi|m|ft)(?:\s*(?:[/·*.×-]|\band\b|\s)\s*)+(\p{L}+)\)?$)");
    static const QRegularExpression perTime(R"(/\s*(\p{L}+)\s*/\s*(\d*)\s*(km|miles?|mi|m|ft)$)");
    unit.replace(perTime, "/\\2 \\3/\\1");
    const auto match = perLength.match(unit);
    if (!match.hasMatch()) return 1;
    unit.replace(match.capturedStart(), match.capturedLength(), u'/' + match.captured(3));
    const std::optional<double> length = measure(row, Field::Length);
    if (!length)
        throw badCell(row, cell, Text::tr("This counts outages by length, and the row has no length."));
    const QString own = match.captured(2).startsWith("mi") ? "mi" : match.captured(2);
    if (context_.lengthUnit.isEmpty())
        notes().doubt(Text::tr("Lengths have no unit, and were taken to be in “%1” like the outage rates.",
                               toStd(own)));
    const auto ratio = context_.lengthUnit.isEmpty() ? 1 : unitRatio(context_.lengthUnit, own);
    if (!ratio)
        throw badCell(row, cell,
                      Text::tr("Its unit, %1, cannot be converted to %2, which came first.", toStd(own),
                               excerpt(context_.lengthUnit)));
    return *length * *ratio / (match.captured(1).isEmpty() ? 1 : match.captured(1).toDouble());
}

std::optional<double> CellReader::timesAYear(const RawRow& row, Field field) {
    const RawCell* cell = filledCell(row, field);
    if (!cell) return {};
    const WrittenNumber number = nonNegative(row, *cell);
    if (number.unit.isEmpty()) {
        notes().add(
            Text::tr("“%1” was taken to count outages a year.", excerpt(table_.columns()[cell->column])));
        return number.value;
    }
    QString unit = number.unit.toLower().replace("per ", "/");
    const double length = takeLength(row, *cell, unit);
    const bool isRate = unit.count(u'/') == 1 && countsEvents(unit.section(u'/', 0, 0).trimmed());
    const auto span = isRate ? hoursIn(unit.section(u'/', 1)) : std::nullopt;
    if (!span) {
        throw badCell(row, *cell,
                      Text::tr("%1 is not a number of outages in a span of time, such as 1/year.",
                               excerpt(number.unit)));
    }
    return number.value * length * hoursPerYear / *span;
}

Distribution CellReader::states(const RawRow& row) {
    if (const RawCell* list = filledCell(row, Field::States)) {
        requireValue(row, *list);
        auto parsed = parseStates(list->text);
        if (!parsed) throw badCell(row, *list, Text::tr("States are written like 0:0.05 1:0.25 2:0.7."));
        for (State& state : *parsed)
            state.capacity =
                inNetworkUnit(row, *list, {.value = state.capacity.value, .unit = text(row, Field::Unit)});
        return *parsed;
    }
    std::vector<const RawCell*> cells;
    double sum = 0;
    for (const RawCell& cell : row.cells) {
        if (!map_.states.contains(cell.column) || meansNothing(cell.text)) continue;
        cells.push_back(&cell);
        const WrittenNumber number = written(row, cell);
        sum += number.unit.isEmpty() ? number.value : 0;
    }
    // A row that is far nearer to 100 than to 1 is in per cent, and its sum is checked as such.
    const bool inPercent = sum > 50;
    if (inPercent) notes().add(Text::tr("Probabilities that sum to 100 were read as percentages."));
    Distribution found;
    for (const RawCell* cell : cells) {
        if (!stateCapacities_.contains(cell->column)) {
            const RawCell heading{cell->column, map_.states.at(cell->column), table_.isWorksheet};
            WrittenNumber number = settled(row, heading);
            if (const auto multiplier = multiplierOf(number.unit); multiplier && *multiplier < 1e6)
                number = {withoutBinaryNoise(number.value * *multiplier)};
            if (number.unit.isEmpty()) number.unit = text(row, Field::Unit);
            stateCapacities_[cell->column] = inNetworkUnit(row, heading, number);
        }
        found.push_back({stateCapacities_[cell->column], probabilityIn(row, *cell, inPercent)});
    }
    return found;
}

}  // namespace flowrel
