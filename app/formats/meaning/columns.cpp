#include "app/formats/meaning/columns.h"

#include <QRegularExpression>
#include <algorithm>
#include <set>

#include "app/formats/io/file_io.h"
#include "app/formats/raw/fields.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

int chosenColumn(const RawTable& table, const QString& choice) {
    const QStringList& names = table.columns();
    if (const qsizetype exact = names.indexOf(choice); exact >= 0) return static_cast<int>(exact);
    const int number = choice.startsWith(u'#') ? choice.mid(1).toInt() : 0;
    if (number >= 1 && number <= names.size()) return number - 1;
    for (int column = 0; column < names.size(); ++column) {
        if (!keyOf(choice).isEmpty() && keyOf(names[column]) == keyOf(choice)) return column;
    }
    throw errorIn(table.origin, Text::tr("There is no column or attribute “%1”. There are: %2.",
                                         toStd(choice), toStd(names.mid(0, 40).join(", "))));
}

/// Whether the first cells of a column pass a test, and there are some.
template <typename Test>
bool firstCellsAre(const RawTable& table, int column, const Test& test) {
    constexpr std::size_t rowsTried = 50;
    bool any = false;
    for (std::size_t i = 0; i < std::min(rowsTried, table.rows().size()); ++i) {
        const QString text = table.text(table.rows()[i], column);
        if (!text.isEmpty() && !test(text)) return false;
        any = any || !text.isEmpty();
    }
    return any;
}

/// Headings such as "type" and "status" mean many things, so their cells must bear the meaning out.
bool cellsSuit(const RawTable& table, int column, Field field, const QString& key) {
    const auto all = [&](const auto& test) { return firstCellsAre(table, column, test); };
    if (field == Field::Direction && key.endsWith("type")) {
        return all([](const QString& text) { return !parseFlag(text) && parseDirected(text, {}); });
    }
    if (key == "status") return all([](const QString& text) { return parseInService(text).has_value(); });
    if (key == "linkspeed") {
        // The Topology Zoo keeps the unit of this one elsewhere.
        return !table.columns().contains("LinkSpeedUnits");
    }
    if (field == Field::Role) {
        return all(
            [](const QString& text) { return keyOf(text).startsWith("source") || keyOf(text) == "sink"; });
    }
    return true;
}

/// The capacity in "2", "P(2)" or "P(2) %". That of "50%" keeps its sign, and is refused as an amount.
std::optional<QString> stateHeading(const QString& name) {
    static const QRegularExpression form(
        R"(^(?:p|pr|prob|probability|capacity|cap|state)?[ _(\[]*(?:\p{L}+ ?= ?)?([0-9][^()\[\]]*?)(?:[)\]] ?%|[)\]]?(?: ?[(\[]%[)\]])?)$)",
        QRegularExpression::CaseInsensitiveOption);
    const QString capacity =
        form.match(name.left(100).normalized(QString::NormalizationForm_KC).simplified()).captured(1);
    return parseWrittenNumber(capacity) ? std::optional(capacity) : std::nullopt;
}

class ColumnMapper {
public:
    ColumnMapper(const RawTable& table, Part part, const ImportOptions& options)
        : table_(table), part_(part) {
        if (options.columns.contains(part)) chosen_ = options.columns.at(part);
        for (const QString& name : table.columns()) {
            headings_.emplace_back(name);
            stateHeadings_ += stateHeading(name) ? 1 : 0;
        }
    }

    ColumnMap map() {
        for (const auto& [field, choice] : chosen_) {
            if (!choice.isEmpty()) take(field, chosenColumn(table_, choice));
        }
        for (const auto& [field, column] : table_.structure()) {
            if (isOpen(field)) take(field, column);
            taken_.insert(column);
        }
        for (const Field field : factsOf(part_).fields) {
            if (isOpen(field)) recognise(field);
        }
        if (part_ == Part::Arcs) findEnds();
        // A duration with no rate of failures beside it is something else, such as a travel time.
        if (!chosen_.contains(Field::RepairTime) && !map_.has(Field::Mtbf) && !map_.has(Field::OutageRate)) {
            map_.fields.erase(Field::RepairTime);
        }
        findStateColumns();
        return map_;
    }

private:
    [[nodiscard]] bool isOpen(Field field) const { return !map_.has(field) && !chosen_.contains(field); }

    void take(Field field, int column) {
        map_.fields[field] = column;
        taken_.insert(column);
    }

    void recognise(Field field) {
        // A graph format says itself which way an edge runs.
        if (field == Field::Direction && !table_.structure().empty()) return;
        std::optional<std::pair<int, int>> best;
        for (int column = 0; column < std::ssize(headings_); ++column) {
            // "P(2)" and "Capacity (2)" head one state, and 2 is not their unit.
            const bool headsState =
                (field == Field::Probability || stateHeadings_ > 1) && stateHeading(table_.columns()[column]);
            const auto rank = taken_.contains(column) || headsState
                                  ? std::nullopt
                                  : headingRank(part_, field, headings_[column]);
            if (rank && (!best || *rank < best->first) &&
                cellsSuit(table_, column, field, headings_[column].key)) {
                best = {*rank, column};
            }
        }
        if (best) take(field, best->second);
    }

    void findEnds() {
        if (map_.has(Field::From) && map_.has(Field::To) && !chosen_.contains(Field::Ends)) {
            map_.fields.erase(Field::Ends);
        }
        if (map_.has(Field::From) || map_.has(Field::To) || !isOpen(Field::Ends) || !map_.has(Field::Id))
            return;
        const int names = map_.fields[Field::Id];
        if (firstCellsAre(table_, names, [](const QString& text) { return splitEnds(text).has_value(); })) {
            take(Field::Ends, names);
        }
    }

    void findStateColumns() {
        const bool saysOtherwise =
            std::ranges::any_of(std::array{Field::Availability, Field::Unavailability, Field::Mtbf,
                                           Field::OutageRate, Field::Probability},
                                [this](Field field) { return map_.has(field); });
        if (part_ == Part::Demands || !isOpen(Field::States) || saysOtherwise) return;
        for (int column = 0; column < std::ssize(headings_); ++column) {
            const auto capacity =
                taken_.contains(column) ? std::nullopt : stateHeading(table_.columns()[column]);
            if (capacity) map_.states[column] = *capacity;
        }
        if (map_.states.size() < 2) map_.states.clear();
    }

    const RawTable& table_;
    Part part_;
    std::map<Field, QString> chosen_;
    std::vector<Heading> headings_;
    int stateHeadings_ = 0;
    std::set<int> taken_;
    ColumnMap map_;
};

}  // namespace

ColumnMap mapColumns(const RawTable& table, Part part, const ImportOptions& options) {
    return ColumnMapper(table, part, options).map();
}

void noteColumns(const RawTable& table, Part part, const ColumnMap& map, Notes& notes) {
    std::set<int> used;
    for (const auto& [field, column] : table.structure()) used.insert(column);
    for (const auto& [field, column] : map.fields) {
        const QString& name = table.columns()[column];
        const QString key = Heading(name).key;
        if (used.insert(column).second && key != keyOf(factsOf(field).name) && key != "id") {
            notes.list(Text::tr("Headings were understood as follows: %1."),
                       name + " = " + factsOf(field).name);
        }
    }
    for (const auto& [column, capacity] : map.states) {
        used.insert(column);
        notes.list(
            Text::tr("These columns were read as the probabilities of the capacities that head them: %1."),
            table.columns()[column]);
    }
    for (const auto& [column, attribute] : map.attributes) used.insert(column);
    std::set<int> filled;
    for (const RawRow& row : table.rows()) {
        for (const RawCell& cell : row.cells) filled.insert(cell.column);
    }
    for (const int column : filled) {
        if (!used.contains(column)) notes.list(factsOf(part).unread, table.columns()[column]);
    }
}

std::optional<std::pair<QString, QString>> splitEnds(const QString& text) {
    static const QRegularExpression gaps[] = {QRegularExpression(R"( \([^()]*\) )"),
                                              QRegularExpression(R"(<?-+>|--|[→↔]| [-–—] | to )"),
                                              QRegularExpression("[,;]"), QRegularExpression("[-–—]")};
    const bool isBracketed = text.startsWith(u'(') && text.endsWith(u')');
    const QString pair = isBracketed ? text.mid(1, text.size() - 2) : text;
    constexpr int longest = 1000;
    if (pair.size() > longest) return {};
    for (const QRegularExpression& gap : gaps) {
        const QStringList ends = pair.split(gap);
        if (ends.size() == 2 && !ends[0].trimmed().isEmpty() && !ends[1].trimmed().isEmpty()) {
            return std::pair(ends[0].trimmed(), ends[1].trimmed());
        }
    }
    return {};
}

std::optional<bool> parseDirected(const QString& text, const QString& headingKey) {
    static const QStringList oneWay{"directed", "oneway", "forward", "unidirectional", "gerichtet"};
    static const QStringList twoWay{"undirected", "twoway", "both", "bidirectional", "mutual", "ungerichtet"};
    if (oneWay.contains(keyOf(text)) || text == "->") return true;
    if (twoWay.contains(keyOf(text)) || text == "<->" || text == "--") return false;
    const auto flag = parseFlag(text);
    // Under "direction", a 1 or a 0 could mean anything.
    if (!flag || headingKey == "direction") return {};
    return *flag != twoWay.contains(headingKey);
}

std::optional<bool> parseInService(const QString& text) {
    static const QStringList in{"inservice", "in", "active", "up"};
    static const QStringList out{"outofservice", "out", "inactive", "down"};
    if (in.contains(keyOf(text))) return true;
    if (out.contains(keyOf(text))) return false;
    return parseFlag(text);
}

}  // namespace flowrel
