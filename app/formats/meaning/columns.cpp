#include "app/formats/meaning/columns.h"

#include <QRegularExpression>
#include <algorithm>
#include <set>

#include "app/formats/io/file_io.h"
#include "app/formats/meaning/words.h"
#include "app/formats/raw/fields.h"
#include "app/formats/text/units.h"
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

/// How many of a column's cells say something, and how many of those pass a test.
template <typename Test>
std::pair<qsizetype, qsizetype> tally(const RawTable& table, int column, const Test& test) {
    std::pair<qsizetype, qsizetype> counts;
    QHash<QString, qsizetype> texts;
    for (const RawRow& row : table.rows()) ++texts[table.text(row, column)];
    for (auto text = texts.cbegin(); text != texts.cend(); ++text) {
        if (meansNothing(text.key())) continue;
        counts.first += *text;
        counts.second += test(text.key()) ? *text : 0;
    }
    return counts;
}

/// Headings such as "type" and "status" mean many things, so their cells must bear the meaning out. One
/// cell is enough where the others would otherwise go unread: an odd word among them is then refused.
bool cellsSuit(const RawTable& table, Part part, int column, Field field, const QString& key) {
    const auto share = [&](const auto& test) {
        const auto [filled, passed] = tally(table, column, test);
        return filled > 0 ? static_cast<double>(passed) / static_cast<double>(filled) : 0;
    };
    const QStringList& headings = factsOf(field).headings;
    if (field == Field::Direction && headings.indexOf(key) >= headings.indexOf("dir")) {
        return share([&](const QString& text) {
                   return wayOfWord(text) || (key == "dir" && isSurelyWayCode(text));
               }) > 0;
    }
    if (field == Field::InService && headings.indexOf(key) >= headings.indexOf("status")) {
        return share([](const QString& text) { return parseInService(text) || parseOpen(text); }) >
               (part == Part::Nodes ? 0.5 : 0);
    }
    // The Topology Zoo keeps the unit of this one elsewhere.
    if (key == "linkspeed") return !table.columns().contains("LinkSpeedUnits");
    if (field == Field::Role)
        return share([](const QString& text) {
                   return keyOf(text).startsWith("source") || keyOf(text) == "sink";
               }) == 1;
    if (field == Field::Unit)
        return share([](const QString& text) { return isUnitWord(text) && !hoursIn(text); }) > 0;
    if (field == Field::Circuits) return share([](const QString& text) { return text.toDouble() >= 1; }) == 1;
    return true;
}

/// The capacity in "2", "P(2)", "2 (MW)" or "P(2) %". That of "50%" keeps its sign, and is refused as an
/// amount.
std::optional<QString> stateHeading(const QString& name) {
    static const QRegularExpression form(
        R"(^(?:p|pr|prob|probability|capacity|cap|state)?[ _(\[]*(?:\p{L}+ ?= ?)?([0-9][^()\[\]]*?)(?:[)\]] ?%|[)\]]?(?: ?[(\[]%[)\]])?))"
        R"((?: ?[(\[]([^()\[\]%]+)[)\]])?$)",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = form.match(name.left(100).normalized(QString::NormalizationForm_KC).simplified());
    const QString capacity =
        match.captured(1) + (isUnitWord(match.captured(2)) ? match.captured(2) : QString());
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
            // The ends that a map was joined by stand in for those that the user left unread.
            const bool standsIn = table_.isLayer && field != Field::Length && !map_.has(field);
            if (isOpen(field) || standsIn) take(field, column);
            taken_.insert(column);
        }
        map_.tool = toolExportOf(table_, part_);
        for (const Field field : {Field::Capacity, Field::Demand}) {
            if (isOpen(field) && std::ranges::count(factsOf(part_).fields, field) > 0) recognise(field);
        }
        if (map_.tool) followTool(*map_.tool);
        for (const Field field : factsOf(part_).fields) {
            if (isOpen(field)) recognise(field);
        }
        // pandas and R leave the column of row names without a heading.
        if (part_ == Part::Nodes && isOpen(Field::Node) && table_.columns().value(0) == "#1" &&
            table_.columns().value(1) != "#2")
            take(Field::Node, 0);
        if (part_ == Part::Arcs) findEnds();
        findStateColumns();
        dropWhatHasNoUse();
        for (int column = 0; column < std::ssize(headings_) && map_.has(Field::Reactance); ++column) {
            if (QStringList{"tap", "tapratio", "trratio", "ratio"}.contains(headings_[column].key))
                map_.tap = column;
        }
        if (map_.has(Field::Scale)) map_.scales.push_back(map_.fields.at(Field::Scale));
        return map_;
    }

private:
    [[nodiscard]] bool isOpen(Field field) const { return !map_.has(field) && !chosen_.contains(field); }

    void take(Field field, int column) {
        map_.fields[field] = column;
        taken_.insert(column);
    }

    void followTool(const ToolExport& tool) {
        for (const auto& [field, heading, unit] : tool.columns) {
            if (heading.isEmpty()) chosen_.try_emplace(field);
            const int column = columnHeaded(table_, heading);
            if (column < 0) continue;
            if (!unit.isEmpty()) map_.units[column] = unit;
            if (taken_.contains(column) || chosen_.contains(field)) continue;
            if (!map_.has(field)) {
                take(field, column);
            } else if (field == Field::Scale) {
                map_.scales.push_back(column);
                taken_.insert(column);
            }
        }
    }

    [[nodiscard]] bool isEmpty(int column) const {
        return std::ranges::none_of(table_.rows(),
                                    [&](const RawRow& row) { return table_.cell(row, column); });
    }

    void recognise(Field field) {
        // A graph format says itself which way an edge runs.
        if (field == Field::Direction && !table_.structure().empty() && !table_.isLayer) return;
        std::optional<std::tuple<bool, int, int>> best;
        for (int column = 0; column < std::ssize(headings_); ++column) {
            const auto rank =
                taken_.contains(column) ? std::nullopt : headingRank(part_, field, headings_[column]);
            // "P(2)" and "Capacity (2)" head one state, and 2 is not their unit.
            if (!rank || ((field == Field::Probability || stateHeadings_ > 1) &&
                          stateHeading(table_.columns()[column])))
                continue;
            const bool isAmount =
                field == Field::Capacity || field == Field::Demand || field == Field::Supply;
            const std::tuple candidate(isEmpty(column) || (isAmount && !mayBeAmount(headings_[column])),
                                       *rank, column);
            if ((!best || candidate < *best) &&
                cellsSuit(table_, part_, column, field, headings_[column].key))
                best = candidate;
        }
        if (best) take(field, std::get<2>(*best));
    }

    void dropWhatHasNoUse() {
        const auto drop = [this](Field field) {
            return !chosen_.contains(field) && map_.fields.erase(field) > 0;
        };
        // A duration with no rate of failures beside it is something else, such as a travel time.
        if (map_.has(Field::RepairTime) && !map_.has(Field::Mtbf) && !map_.has(Field::OutageRate)) {
            const QString& key = headings_[map_.fields.at(Field::RepairTime)].key;
            if (key != "mttr" && !(key.contains("repair") && key != "repair")) drop(Field::RepairTime);
        }
        if (map_.has(Field::Capacity) || map_.has(Field::Demand) || map_.has(Field::Supply) ||
            map_.has(Field::States) || !map_.states.empty())
            return;
        drop(Field::Unit);
        drop(Field::ReverseCapacity);
        if (drop(Field::Scale)) map_.scales.clear();
    }

    void findEnds() {
        if (map_.has(Field::From) && map_.has(Field::To) && !chosen_.contains(Field::Ends)) {
            map_.fields.erase(Field::Ends);
        }
        if (map_.has(Field::From) || map_.has(Field::To) || !isOpen(Field::Ends) || !map_.has(Field::Id) ||
            table_.isLayer)
            return;
        const int names = map_.fields[Field::Id];
        const auto [filled, split] =
            tally(table_, names, [](const QString& text) { return splitEnds(text).has_value(); });
        if (2 * split > filled) take(Field::Ends, names);
    }

    void findStateColumns() {
        const bool saysOtherwise =
            std::ranges::any_of(std::array{Field::Availability, Field::Unavailability, Field::Mtbf,
                                           Field::OutageRate, Field::Probability},
                                [this](Field field) { return map_.has(field); });
        if (part_ >= Part::Demands || !isOpen(Field::States) || saysOtherwise) return;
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

QString columnFlag(Part part, Field field) {
    return (part == Part::Arcs ? QString() : factsOf(part).name + u'.') + factsOf(field).name;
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

}  // namespace flowrel
