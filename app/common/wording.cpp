#include "app/common/wording.h"

#include <cmath>

#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/plain_words.h"
#include "app/common/text.h"

namespace flowrel {

using studies::Heading;
using studies::Measure;
using studies::Value;

std::string unitOf(Measure measure, const std::string& unit) {
    if (measure == Measure::Hours) return "h";
    if (measure == Measure::Energy && !unit.empty()) return unit + (unit.ends_with('W') ? "h" : "·h");
    return measure == Measure::Flow ? unit : "";
}

QString wordsIn(View view, const studies::Words& words) {
    if (view == View::Terminal) return toQt(words.terminal);
    const Message& message = view == View::Report ? words.report : words.window;
    return message.pattern.empty() ? QString() : translated(message);
}

Wording::Wording(View view, const Network& network, Kind kind)
    : view_(view),
      kind_(kind),
      unit_(network.unit),
      names_(view == View::Terminal ? ComponentNames() : ComponentNames(network)) {}

std::vector<studies::Column> Wording::shownColumns(const studies::Table& table) const {
    std::vector<studies::Column> columns = table.columns;
    std::erase_if(columns, [&](const studies::Column& column) { return !shows(column.heading); });
    return columns;
}

QString Wording::titleWithUnit(const Heading& heading) const {
    return withUnit(of(heading.title).trimmed(), unitOf(heading.measure, unit_));
}

QString Wording::text(const Value& value, const Heading& heading) const {
    const std::string unit = view_ != View::Report ? unitOf(heading.measure, unit_) : "";
    if (const auto* number = std::get_if<double>(&value)) return textOf(*number, heading);
    if (const auto* capacity = std::get_if<Capacity>(&value)) return capacityText(*capacity, unit);
    if (const auto* amount = std::get_if<std::optional<Amount>>(&value); amount != nullptr && *amount)
        return (textOf(**amount, heading) + u' ' + toQt(unit)).trimmed();
    if (const auto* figures = std::get_if<Figures>(&value)) return textOf(*figures, heading);
    if (const auto* kind = std::get_if<Kind>(&value)) return kindText(*kind);
    if (const auto* message = std::get_if<Message>(&value))
        return view_ == View::Terminal ? translated(*message) : names_.in(*message);
    if (const auto* node = std::get_if<NodeId>(&value)) return names_.of(*node);
    if (const auto* place = std::get_if<studies::Place>(&value))
        return view_ == View::Terminal ? toQt(place->id) : names_.of(place->ref);
    if (const auto* list = std::get_if<studies::List>(&value); list != nullptr && !list->empty())
        return textOf(*list, heading);
    if (const auto* table = std::get_if<std::shared_ptr<const studies::Table>>(&value))
        return textOf(**table);
    return of(heading.none);
}

QString Wording::plainText(const Value& value, const Heading& heading) const {
    const std::optional<Amount> amount = amountIn(value, heading);
    const auto* figures = std::get_if<Figures>(&value);
    if (!amount || !std::isfinite(amount->value)) return text(value, heading);
    switch (heading.measure) {
        case Measure::Chance:
        case Measure::Unreliability:
            return PlainWords::chance(*amount);
        case Measure::TimeShare:
        case Measure::Downtime:
            return PlainWords::time(*amount);
        case Measure::Percent:
            return figures != nullptr ? PlainWords::reliability(*figures)
                                      : PlainWords::percent(amount->value);
        default:
            return text(value, heading);
    }
}

QString Wording::text(const studies::Sentence& sentence) const {
    Message words = sentence.words;
    for (const auto& [heading, value] : sentence.values)
        words.arguments.emplace_back(plainText(value, heading).toStdString());
    return translated(words);
}

QString Wording::textOf(double number, const Heading& heading) const {
    const bool isRatio = heading.measure == Measure::Ratio;
    if (std::isfinite(number))
        return (isRatio && view_ == View::Window && kind_ != Kind::Exact ? "≈ " : "") +
               numberText(number, heading.digits);
    if (isRatio && view_ == View::Terminal) return "-";
    if (std::isinf(number)) return "∞";
    return isRatio && view_ == View::Window ? "–" : of(heading.none);
}

QString Wording::textOf(const Amount& amount, const Heading& heading) const {
    if (std::isinf(amount.value)) return capacityText(Capacity::unlimited());
    if (std::isinf(amount.high)) return "≥ " + numberText(amount.low);
    QString value = numberText(amount.value);
    if (amount.low >= amount.high) return value;
    if (heading.measure == Measure::Difference)
        return value + " ± " + numberText(std::max(amount.high - amount.value, amount.value - amount.low), 2);
    QString range = unreliabilityText({0, amount.value, amount.low, amount.high});
    if (view_ != View::Terminal) return range;
    return numberText(amount.low) == numberText(amount.high) ? value : value + " (" + range + u')';
}

QString Wording::textOf(const Figures& figures, const Heading& heading) const {
    if (heading.measure == Measure::Unreliability) return unreliabilityText(figures);
    if (heading.measure == Measure::Downtime) return PlainWords::time(Amount::unreliabilityOf(figures));
    // A report has the range in the columns beside it.
    return view_ == View::Report ? reliabilityText(figures) : markedReliability(figures);
}

QString Wording::textOf(const studies::List& list, const Heading& heading) const {
    const std::size_t mostShown = view_ == View::Terminal ? list.size() : (heading.isDetail ? 5 : 100);
    // Names may hold commas.
    const QString between = "; ";
    QStringList items;
    for (std::size_t i = 0; i < std::min(mostShown, list.size()); ++i) items << text(list[i], heading);
    if (view_ == View::Terminal) return items.join(toQt(std::string(heading.separator)));
    return list.size() > mostShown
               ? tr("%1 and %2 more").arg(items.join(between), QString::number(list.size() - mostShown))
               : items.join(between);
}

QString Wording::textOf(const studies::Table& table) const {
    QStringList lines;
    const std::vector<studies::Column> columns = shownColumns(table);
    for (std::size_t row = 0; row < table.rows; ++row) {
        QStringList cells;
        for (const auto& [heading, cell] : columns)
            cells << (view_ == View::Window ? plainText(cell(row), heading) : text(cell(row), heading));
        lines << cells.join(": ");
    }
    return lines.join(u'\n');
}

std::optional<Amount> amountIn(const Value& value, const Heading& heading) {
    if (const auto* number = std::get_if<double>(&value); number != nullptr && !std::isnan(*number))
        return Amount::exact(*number);
    if (const auto* capacity = std::get_if<Capacity>(&value)) return Amount::exact(capacity->value);
    if (const auto* amount = std::get_if<std::optional<Amount>>(&value)) return *amount;
    const auto* figures = std::get_if<Figures>(&value);
    if (figures == nullptr) return std::nullopt;
    return heading.measure == Measure::Plain ? Amount::exact(figures->reliability)
                                             : Amount::unreliabilityOf(*figures);
}

QString plainNumberText(double number, Measure measure, const std::string& unit) {
    if (std::isnan(number)) return "–";
    if (std::isinf(number)) return "∞";
    if (measure == Measure::Chance || measure == Measure::Unreliability)
        return PlainWords::chance(Amount::exact(number));
    if (measure == Measure::TimeShare || measure == Measure::Downtime)
        return PlainWords::time(Amount::exact(number));
    if (measure == Measure::Percent) return PlainWords::percent(number);
    return measure == Measure::Flow ? PlainWords::amount({number}, unit) : numberText(number, 4);
}

std::vector<const studies::Column*> rankingColumns(const studies::Table& table) {
    std::vector<const studies::Column*> columns;
    for (const studies::Column& column : table.columns) {
        if (!column.heading.fullTitle.pattern.empty()) columns.push_back(&column);
    }
    return columns;
}

std::map<ComponentRef, double> valuesByPlace(const studies::Table& table, const studies::Column& column) {
    std::map<ComponentRef, double> values;
    for (std::size_t row = 0; row < table.rows; ++row) {
        const std::optional<Amount> amount = amountIn(column.cell(row), column.heading);
        for (const ComponentRef& place : placesIn(table.columns.front().cell(row)))
            values[place] = amount && (amount->low > 0 || !isWide(*amount))
                                ? std::max(0.0, knownPartOf(*amount))
                                : std::nan("");
    }
    return values;
}

std::vector<ComponentRef> placesIn(const Value& value) {
    if (const auto* place = std::get_if<studies::Place>(&value)) return {place->ref};
    if (const auto* node = std::get_if<NodeId>(&value)) return {{ComponentKind::Node, node->value}};
    std::vector<ComponentRef> places;
    if (const auto* list = std::get_if<studies::List>(&value)) {
        for (const Value& item : *list) std::ranges::copy(placesIn(item), std::back_inserter(places));
    }
    return places;
}

}  // namespace flowrel
