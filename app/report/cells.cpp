#include "app/report/cells.h"

#include <cmath>

#include "app/common/number_text.h"
#include "app/common/text.h"

namespace flowrel {

SheetCell textCell(const std::string& text) {
    return {toQt(text)};
}

SheetCell numberCell(std::optional<double> number, int digits) {
    if (!number || std::isnan(*number)) return {};
    if (std::isinf(*number)) return {capacityText(Capacity::unlimited())};
    return {numberText(*number, digits), number};
}

SheetCell capacityCell(std::optional<Capacity> capacity) {
    return capacity ? numberCell(capacity->value, 15) : SheetCell();
}

SheetCell reliabilityCell(const Figures& figures) {
    return {reliabilityText(figures), figures.reliability};
}

QStringList amountHeadings(const QString& heading, Kind kind) {
    if (kind == Kind::Exact) return {heading};
    return {heading, translated(Text::tr("Low")), translated(Text::tr("High"))};
}

void addAmountCells(SheetRow& row, const Amount& amount, Kind kind) {
    constexpr int digits = 6;
    row.push_back(numberCell(amount.value, digits));
    if (kind == Kind::Exact) return;
    for (const bool isHigh : {false, true}) {
        SheetCell end = numberCell(isHigh ? amount.high : amount.low, digits);
        if (end.number && amount.low < amount.high) end.text = roundedOutwards(*end.number, digits, isHigh);
        row.push_back(end);
    }
}

}  // namespace flowrel
