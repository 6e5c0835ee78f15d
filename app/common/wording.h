// A study's words and values as one view shows them.
#pragma once

#include "app/common/component_names.h"
#include "engine/studies/result.h"

namespace flowrel {

enum class View { Terminal, Report, Window };

/// Empty where the view has none.
QString wordsIn(View view, const studies::Words& words);
/// Of a measure, in a network with this unit of capacity. Empty where it has none.
std::string unitOf(studies::Measure measure, const std::string& unit);

class Wording {
    Q_DECLARE_TR_FUNCTIONS(flowrel::Wording)

public:
    /// For a result of this kind on this network.
    Wording(View view, const Network& network, Kind kind);

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] QString of(const studies::Words& words) const { return wordsIn(view_, words); }
    [[nodiscard]] bool shows(const studies::Heading& heading) const { return !of(heading.title).isEmpty(); }
    [[nodiscard]] std::vector<studies::Column> shownColumns(const studies::Table& table) const;
    [[nodiscard]] QString titleWithUnit(const studies::Heading& heading) const;
    /// A report leaves the unit to the title. A nested table has a line for each row.
    [[nodiscard]] QString text(const studies::Value& value, const studies::Heading& heading) const;
    /// The same, but a probability as people say it: "1 in 990", "3 hours a year".
    [[nodiscard]] QString plainText(const studies::Value& value, const studies::Heading& heading) const;
    [[nodiscard]] QString text(const studies::Sentence& sentence) const;

private:
    [[nodiscard]] QString textOf(double number, const studies::Heading& heading) const;
    [[nodiscard]] QString textOf(const Amount& amount, const studies::Heading& heading) const;
    [[nodiscard]] QString textOf(const Figures& figures, const studies::Heading& heading) const;
    [[nodiscard]] QString textOf(const studies::List& list, const studies::Heading& heading) const;
    [[nodiscard]] QString textOf(const studies::Table& table) const;

    View view_;
    Kind kind_;
    std::string unit_;
    ComponentNames names_;
};

/// The number in a value, with its range where it has one.
std::optional<Amount> amountIn(const studies::Value& value, const studies::Heading& heading);
/// A number of this measure in plain words.
QString plainNumberText(double number, studies::Measure measure, const std::string& unit);
/// The components and nodes that a value names.
std::vector<ComponentRef> placesIn(const studies::Value& value);

/// The columns by which a ranking can go, the usual one first.
std::vector<const studies::Column*> rankingColumns(const studies::Table& table);
/// A column's numbers, by the places in the table's first column. NaN where nothing is known.
std::map<ComponentRef, double> valuesByPlace(const studies::Table& table, const studies::Column& column);

}  // namespace flowrel
