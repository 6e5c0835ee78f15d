#include "app/formats/meaning/own_columns.h"

#include "app/formats/geo/map_text.h"
#include "engine/model/attributes.h"

namespace flowrel {
namespace {

void readOwnCell(CellReader& cells, const RawRow& row, const RawCell& cell, std::optional<double>& number) {
    if (meansNothing(cell.text)) return;
    const WrittenNumber written = cells.settled(row, cell);
    if (!written.unit.isEmpty())
        throw cells.badCell(row, cell, Text::tr("This must be a number with no unit."));
    number = written.value;
}

void readOwnCell(CellReader& cells, const RawRow& row, const RawCell& cell, Transitions& transitions) {
    if (meansNothing(cell.text)) return;
    const auto parsed = parseTransitions(cell.text);
    if (!parsed) throw cells.badCell(row, cell, Text::tr("Transitions are written like 100>0:4 0>100:876."));
    transitions = *parsed;
}

void readOwnCell(CellReader& /*cells*/, const RawRow& /*row*/, const RawCell& cell, std::string& text) {
    text = cell.text.toStdString();
}

void readOwnCell(CellReader& cells, const RawRow& row, const RawCell& cell, ProfileId& profile) {
    readOwnCell(cells, row, cell, profile.value);
}

void readOwnCell(CellReader& cells, const RawRow& row, const RawCell& cell, bool& flag) {
    const std::optional<bool> parsed = parseFlag(cell.text);
    if (!parsed) throw cells.badCell(row, cell, Text::tr("It must be true or false."));
    flag = *parsed;
}

void readOwnCell(CellReader& cells, const RawRow& row, const RawCell& cell, Course& course) {
    const std::optional<Course> parsed = parseCourse(cell.text);
    if (!parsed || parsed->empty())
        throw cells.badCell(row, cell, Text::tr("Locations are written like 8.5 47.4, 8.6 47.5."));
    course = *parsed;
}

void readOwnCell(CellReader& cells, const RawRow& row, const RawCell& cell,
                 std::optional<Location>& location) {
    Course course;
    readOwnCell(cells, row, cell, course);
    location = course.front();
}

void readOwnCell(CellReader& cells, const RawRow& row, const RawCell& cell, Properties& properties) {
    const std::optional<Properties> parsed = parseProperties(cell.text);
    if (!parsed)
        throw cells.badCell(row, cell, Text::tr("Attributes are written like material=PVC; diameter=150."));
    properties = *parsed;
}

template <typename Item>
void claimColumnsOf(const RawTable& table, ColumnMap& map) {
    forEachAttribute<Item>([&](const Attribute& attribute, auto) {
        const int column = static_cast<int>(table.columns().indexOf(attribute.key));
        if (attribute.is(Trait::Version2) && column >= 0) map.attributes[column] = &attribute;
    });
}

}  // namespace

void claimOwnColumns(const RawTable& table, Part part, const ImportOptions& options, ColumnMap& map) {
    if (part == Part::Arcs) claimColumnsOf<Arc>(table, map);
    if (part == Part::Nodes) claimColumnsOf<Node>(table, map);
    if (part == Part::Supplies) claimColumnsOf<Source>(table, map);
    std::erase_if(map.fields, [&](const auto& use) {
        const bool isChosen = options.columns.contains(part) && options.columns.at(part).contains(use.first);
        return map.attributes.contains(use.second) && !isChosen;
    });
}

template <typename Item>
void readOwnColumns(CellReader& cells, const RawRow& row, Item& item) {
    for (const auto& own : cells.columns().attributes) {
        const RawCell* cell = cells.table().cell(row, own.first);
        if (!cell) continue;
        forEachAttribute<Item>([&](const Attribute& attribute, auto member) {
            if constexpr (requires { readOwnCell(cells, row, *cell, item.*member); }) {
                if (&attribute == own.second) readOwnCell(cells, row, *cell, item.*member);
            }
        });
    }
}

template void readOwnColumns(CellReader&, const RawRow&, Arc&);
template void readOwnColumns(CellReader&, const RawRow&, Node&);
template void readOwnColumns(CellReader&, const RawRow&, Source&);

}  // namespace flowrel
