#include "app/formats/tables/grid.h"

#include <algorithm>
#include <set>

#include "app/formats/io/file_io.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/raw/fields.h"
#include "app/formats/tables/headings.h"

namespace flowrel {
namespace {

struct GridSection {
    const Grid* grid = nullptr;
    QString title;
    std::span<const GridRow> rows;
};

std::optional<Part> partTitled(const QString& title) {
    for (const Part part : allParts) {
        if (factsOf(part).titles.contains(keyOf(title.left(30)))) return part;
    }
    return {};
}

bool holdsExtras(const QString& title) {
    return keyOf(title.left(30)) == "flowrel";
}

/// A title stands alone in its row, in square brackets or after a blank row.
void addSections(const Grid& grid, std::vector<GridSection>& sections) {
    const std::span rows(grid.rows);
    QString title = grid.sheet;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= rows.size(); ++i) {
        const QString text = i < rows.size() && rows[i].cells.size() == 1 ? rows[i].cells[0].text : QString();
        const bool standsOut =
            !text.isEmpty() && (text.startsWith(u'[') || i == 0 || rows[i].line > rows[i - 1].line + 1);
        const bool headsOneColumn =
            i + 1 < rows.size() && rows[i + 1].cells.size() == 1 && !text.startsWith(u'[');
        const bool isTitle = standsOut && !headsOneColumn && (partTitled(text) || holdsExtras(text));
        if (i < rows.size() && !isTitle) continue;
        if (i > start) sections.push_back({&grid, title, rows.subspan(start, i - start)});
        title = text;
        start = i + 1;
    }
}

std::vector<GridSection> sectionsOf(const std::vector<Grid>& grids, const QString& file) {
    std::vector<GridSection> sections;
    for (const Grid& grid : grids) addSections(grid, sections);
    if (sections.empty()) throw errorIn(file, Text::tr("The file is empty."));
    return sections;
}

const GridSection* sectionOfArcs(const std::vector<GridSection>& sections, const ImportOptions& options,
                                 const RawNetwork& raw) {
    const bool isChosen = !options.sheet.isEmpty() && !raw.sheets.isEmpty();
    const GridSection* best = nullptr;
    int bestScore = 0;
    for (const GridSection& section : sections) {
        if (isChosen && section.grid->sheet.compare(options.sheet, Qt::CaseInsensitive) != 0) continue;
        const auto part = partTitled(section.title);
        const bool isFree = isChosen || sections.size() == 1 || !(part || holdsExtras(section.title));
        const int score =
            (headsArcs(section.rows, options) ? 4 : 0) + (part == Part::Arcs ? 2 : 0) + (isFree ? 1 : 0);
        if (score > bestScore) std::tie(best, bestScore) = std::pair(&section, score);
    }
    if (!best && isChosen) {
        throw errorIn(raw[Part::Arcs].origin,
                      Text::tr("There is no worksheet “%1” with cells in it. There are: %2.",
                               toStd(options.sheet), toStd(raw.sheets.join(", "))));
    }
    return best;
}

}  // namespace

void readTables(const std::vector<Grid>& grids, const ImportOptions& options, RawNetwork& raw) {
    raw.isTable = true;
    for (const Grid& grid : grids) {
        if (!grid.sheet.isEmpty()) raw.sheets << grid.sheet;
    }
    const std::vector<GridSection> sections = sectionsOf(grids, raw[Part::Arcs].origin);
    const GridSection* arcs = sectionOfArcs(sections, options, raw);
    std::set<Part> filled{Part::Arcs};
    QString extras;
    for (const GridSection& section : sections) {
        const auto part = &section == arcs ? Part::Arcs : partTitled(section.title);
        if (&section == arcs || (part && filled.insert(*part).second)) {
            raw[*part] = tableUnderHeadings(*section.grid, section.rows, *part, options, raw.notes);
        } else if (holdsExtras(section.title)) {
            for (const GridRow& row : section.rows) extras += row.cells[0].text;
        } else {
            raw.notes.list(Text::tr("These tables were not read: %1."),
                           section.title.isEmpty() ? section.rows[0].cells[0].text : section.title);
        }
    }
    raw.document = embeddedFlowrel(extras, raw[Part::Arcs].origin);
}

RawTable readSideTable(InputFile& file, Part part, Notes& notes) {
    // The separator describes the main file alone.
    ImportOptions options = file.options;
    options.separator.reset();
    const std::vector<Grid> grids = isWorkbook(file)
                                        ? readWorkbook(file, notes)
                                        : std::vector{readDelimited(file.text(), part, options, notes)};
    const std::vector<GridSection> sections = sectionsOf(grids, file.name);
    const auto titled = std::ranges::find_if(
        sections, [&](const GridSection& each) { return partTitled(each.title) == part; });
    const GridSection& section = titled != sections.end() ? *titled : sections.front();
    if (sections.size() > 1)
        notes.add(Text::tr("Of %1, only the table “%2” was read.", toStd(file.name), toStd(section.title)));
    return tableUnderHeadings(*section.grid, section.rows, part, options, notes);
}

}  // namespace flowrel
