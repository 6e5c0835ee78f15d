// What a study finds: notes, figures and tables, which every view renders in its own way.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "engine/model/amount.h"

namespace flowrel::studies {

/// What each view calls something. A view that has no words for it leaves it out.
struct Words {
    std::string terminal;  ///< The command line is in English.
    Message report;
    Message window;
};

inline Words everywhere(const Message& words) {
    return {words.english(), words, words};
}

/// For a table or a column that is shown, but needs no title.
inline const Message untitled{" "};

enum class Measure {
    Plain,          ///< Of Figures, the reliability.
    Flow,           ///< In the network's unit.
    Ratio,          ///< Of figures that may be inexact. NaN where it is undefined.
    Difference,     ///< An Amount of either sign.
    Unreliability,  ///< Of Figures.
    Downtime,       ///< Of Figures.
    Chance,         ///< A probability, which people read as "1 in 990".
    TimeShare,      ///< A probability, which people read as hours a year.
    Percent,        ///< A share, or of Figures the reliability.
    Energy,         ///< In the network's unit times hours.
    Hours,          ///< A length of time.
};

/// What picking a row in the window does with a cell's places.
enum class Pointing { Select, Light, Cross };

struct Heading {
    /// In JSON. Empty: not there. `merged`: the members of Figures or a Provenance join those around them.
    std::string_view key;
    Words title;
    Measure measure = Measure::Plain;
    int digits = 6;
    Message explanation;
    Message fullTitle;                  ///< Where it has one, a ranking can go by this column.
    Words none;                         ///< In place of an empty value, list or table.
    std::string_view separator = ", ";  ///< Of a list in the terminal.
    std::string_view form;  ///< In the terminal, a pattern for the value or for the items of a list.
    /// In the window it is no column, but a line on the chosen row. A table there gives a line for each row.
    bool isDetail = false;
    bool isWide = false;  ///< In the window, it takes the room that the others leave.
    Pointing pointing = Pointing::Select;
    bool folds = false;  ///< In the window, rows fold away that are negligible in this column.
};

constexpr std::string_view merged = ".";

/// A component, so that a view can point at it.
struct Place {
    ComponentRef ref;
    std::string id;  ///< As componentsOf() names it.
};

struct Table;
struct Value;
using List = std::vector<Value>;

/// The empty value is left out of JSON; NaN and an empty Amount are null there.
struct Value : std::variant<std::monostate, bool, double, Capacity, std::optional<Amount>, Figures, Kind,
                            Provenance, Message, Place, NodeId, List, std::shared_ptr<const Table>> {
    using variant::variant;
};

struct Column {
    Heading heading;
    std::function<Value(std::size_t row)> cell;
};

struct ChartHint {
    enum class Shape {
        None,
        Ranking,    ///< Bars of the first column's places, and heat on the
                    ///< drawing.
        Line,       ///< The Figures of the second column against the first.
        Map,        ///< The Figures of the third column over the first two, whose rows go by the first.
        Calendar,   ///< The last column's chances over days and hours, at the steps that the first one counts
                    ///< from 1.
        Histogram,  ///< The last column's shares, from the first column's value to the second's.
    };
    Shape shape = Shape::None;
    Message title;                                     ///< In a report, the caption of a ranking's drawing.
    std::optional<std::pair<double, Message>> marker;  ///< On the axis of a line or a histogram.
    double stepHours = 1;                              ///< Of a calendar.
    std::string firstDay;
};

struct Table {
    Heading heading;
    std::size_t rows = 0;
    std::vector<Column> columns;
    ChartHint chart;
    List footer;  ///< In the terminal.
    /// Where a report's pages take only the first rows: how many, and the title that says so.
    std::optional<std::pair<std::size_t, Message>> excerpt;
    bool isRecord = false;  ///< In JSON, its one row is an object and not a list.
};

/// Makes a table of records, whose cells are worked out when they are shown.
template <typename Record>
class TableOf {
public:
    TableOf(Heading heading, std::vector<Record> records)
        : records_(std::make_shared<const std::vector<Record>>(std::move(records))),
          table_{std::move(heading), records_->size()} {}

    /// `cell` is a member of a record, or a function of one.
    template <typename Cell>
    TableOf& column(Heading heading, Cell cell) {
        table_.columns.push_back({std::move(heading), [records = records_, cell](std::size_t row) -> Value {
                                      return std::invoke(cell, (*records)[row]);
                                  }});
        return *this;
    }
    /// The usual columns for a record's `figures`.
    TableOf& figures() {
        column({merged, everywhere(Text::tr("Reliability"))}, &Record::figures);
        column({{}, everywhere(Text::tr("Unreliability")), Measure::Unreliability}, &Record::figures);
        return column({{}, {.window = Text::tr("Downtime")}, Measure::Downtime}, &Record::figures);
    }
    Table table(ChartHint chart = {}) {
        table_.chart = std::move(chart);
        return std::move(table_);
    }
    Value nested() { return std::make_shared<const Table>(std::move(table_)); }

private:
    std::shared_ptr<const std::vector<Record>> records_;
    Table table_;
};

struct Note {
    Words text;
    bool isAside = false;
};

struct Figure {
    Heading heading;
    Value value;
};

/// A line for the overview. `words` has no arguments: each view fills in the values in its own way.
struct Sentence {
    Message words;
    std::vector<Figure> values;
    std::vector<Place> lit;  ///< On the drawing, when it is chosen.
    std::vector<Place> crossed;
};

/// If no method had a part in it, its method is Auto, and the views say nothing of how it came about.
struct StudyResult : Provenance {
    using Block = std::variant<Note, Figure, Table>;

    std::vector<Block> blocks;
    std::optional<Network> proposal;  ///< A changed network that the user may save.
    std::vector<Sentence> gist;

    void say(Words text, bool isAside = false) { blocks.emplace_back(Note{std::move(text), isAside}); }
    void add(Heading heading, Value value) {
        blocks.emplace_back(Figure{std::move(heading), std::move(value)});
    }
    void add(Table table) { blocks.emplace_back(std::move(table)); }
};

template <typename Items, typename Item = std::identity>
List listOf(const Items& items, Item item = {}) {
    List list;
    list.reserve(items.size());
    for (const auto& one : items) list.emplace_back(std::invoke(item, one));
    return list;
}

}  // namespace flowrel::studies
