// The part of CellReader that reads words: directions, and whether something is in service.
#include <algorithm>

#include "app/formats/io/file_io.h"
#include "app/formats/meaning/cell_reader.h"

namespace flowrel {

Question::Answer CellReader::leavingUnread(Field field) const {
    return {Text::tr("Do not read “%1”", excerpt(table_.columns()[map_.fields.at(field)])),
            {.columns = {{part_, {{field, {}}}}}}};
}

std::optional<bool> CellReader::flag(const RawRow& row, Field field) {
    const RawCell* cell = filledCell(row, field);
    if (!cell) return {};
    const std::pair word(cell->column, cell->text);
    if (const auto known = flags_.constFind(word); known != flags_.cend()) return *known;
    requireValue(row, *cell);
    if (const auto value = parseInService(cell->text, headings_[cell->column].key))
        return flags_[word] = *value;
    const std::string heading = excerpt(table_.columns()[cell->column]);
    if (const auto isOpen = field == Field::InService ? parseOpen(cell->text) : std::nullopt) {
        const bool isElectric = std::ranges::any_of(headings_, [](const Heading& each) {
            return each.key.contains("bus") || each.key.contains("switch") || each.key.contains("breaker") ||
                   each.unit.endsWith("W") || each.unit.endsWith("VA");
        });
        notes().add(
            isElectric
                ? Text::tr("Under “%1”, “closed” was taken to carry flow and “open” not to, as of a switch.",
                           heading)
                : Text::tr("Under “%1”, “open” was taken to carry flow and “closed” not to, as of a pipe or "
                           "a road.",
                           heading),
            map_.tool ? NoteKind::Assumed : NoteKind::Doubt);
        return *isOpen != isElectric;
    }
    const Message cause =
        Text::tr("This must be “yes” or “no”. Correct it, or leave the column unread (--column %1=).",
                 toStd(columnFlag(part_, field)));
    throw Question(badCell(row, *cell, cause), {leavingUnread(field)});
}

bool CellReader::hasWayCodes(int column) {
    if (!hasWayCodes_) {
        hasWayCodes_ = (map_.tool && map_.tool->hasWayCodes) ||
                       std::ranges::any_of(table_.rows(), [&](const RawRow& row) {
                           return isSurelyWayCode(table_.text(row, column));
                       });
    }
    return *hasWayCodes_;
}

std::optional<Way> CellReader::way(const RawRow& row) {
    if (text(row, Field::InService).compare("CV", Qt::CaseInsensitive) == 0) return Way::Forward;
    for (const QString& rule :
         map_.tool ? map_.tool->oneWay.split(u' ', Qt::SkipEmptyParts) : QStringList()) {
        if (table_.text(row, columnHeaded(table_, rule.section(u'=', 0, 0)))
                .compare(rule.section(u'=', 1), Qt::CaseInsensitive) != 0)
            continue;
        notes().add(Text::tr("Arcs with %1 let flow through one way only.", toStd(rule)));
        return Way::Forward;
    }
    const QString said = text(row, Field::Direction);
    if (const auto word = wayOfWord(said); word || meansNothing(said)) return word;

    const int column = map_.fields.at(Field::Direction);
    const std::string heading = excerpt(table_.columns()[column]);
    const QString key = table_.structure().contains(Field::Direction) ? QString() : headings_[column].key;
    if (const auto code = hasWayCodes(column) ? wayOfCode(said) : std::nullopt) {
        notes().add(Text::tr(
            "Under “%1”, 1, F and FT run along the arc, -1, T and TF against it, and 0 and B both ways.",
            heading));
        return code;
    }
    // Among such codes, N is a road that is closed.
    const bool mayBeClosed = hasWayCodes(column) && said.toLower() == "n";
    if (const auto flag = mayBeClosed ? std::nullopt : wayOfFlag(said, key)) {
        if (key == "oneway" && wayOfCode(said) && said[0].isLetter()) {
            notes().doubt(
                Text::tr("Under “%1”, T and F were read as true and false. In some road maps F runs along "
                         "the arc and T against it: write FT and TF for that.",
                         heading));
        }
        return flag;
    }
    throw Question(badCell(row, *table_.cell(row, column),
                           Text::tr("This must be “directed” or “undirected”. Correct it, or settle it for "
                                    "all arcs (--directed or --undirected).")),
                   {{Text::tr("All arcs are directed"), {.directed = true}},
                    {Text::tr("All arcs are undirected"), {.directed = false}}});
}

}  // namespace flowrel
