#include "app/formats/tables/grid.h"

#include <algorithm>
#include <set>

#include "app/formats/io/file_io.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/raw/fields.h"
#include "app/formats/raw/question.h"
#include "app/formats/tables/headings.h"
#include "app/formats/tables/traffic_tables.h"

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

/// The tables that tools keep beside their lines and their generators.
std::optional<Part> partJoined(const QString& title) {
    static const QStringList arcs = keysOf("trafo transformer transformers dcline pumps valves");
    static const QStringList supplies = keysOf("sgen ext_grid");
    const QString key = keyOf(title.left(30));
    if (arcs.contains(key)) return Part::Arcs;
    return supplies.contains(key) ? std::optional(Part::Supplies) : std::nullopt;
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
        const bool isTitle =
            standsOut && !headsOneColumn &&
            (partTitled(text) || holdsExtras(text) || (text.startsWith(u'[') && partJoined(text)));
        if (i < rows.size() && !isTitle) continue;
        if (i > start) sections.push_back({&grid, title, rows.subspan(start, i - start)});
        title = QString(text).remove(u'[').remove(u']');
        start = i + 1;
    }
}

std::vector<GridSection> sectionsOf(const std::vector<Grid>& grids, const QString& file) {
    std::vector<GridSection> sections;
    for (const Grid& grid : grids) addSections(grid, sections);
    if (sections.empty()) throw errorIn(file, Text::tr("The file is empty."));
    return sections;
}

/// PyPSA's links stand beside its lines; elsewhere the two words mean the same.
bool joinsArcs(const GridSection& section) {
    const bool isPypsa = std::ranges::count(section.rows[0].cells, "bus0", &RawCell::text) > 0;
    return (partJoined(section.title) == Part::Arcs ||
            (isPypsa && partTitled(section.title) == Part::Arcs)) &&
           headsArcs(section.rows, {});
}

const GridSection* sectionOfArcs(const std::vector<GridSection>& sections, const ImportOptions& options,
                                 const RawNetwork& raw) {
    const bool isChosen = !options.sheet.isEmpty() && !raw.sheets.isEmpty();
    std::vector<const GridSection*> best;
    int bestScore = 0;
    constexpr int headed = 16;
    for (const GridSection& section : sections) {
        if (isChosen && section.grid->sheet.compare(options.sheet, Qt::CaseInsensitive) != 0) continue;
        const auto part = partTitled(section.title);
        const bool isFree = isChosen || sections.size() == 1 || !(part || holdsExtras(section.title));
        int score = (headsArcs(section.rows, options) ? headed : 0) + (part == Part::Arcs ? 4 : 0) +
                    (isFree ? (partJoined(section.title) ? 1 : 2) : 0);
        if (score > 0 && !section.grid->isHidden) score += 8;
        if (score > bestScore) best.clear();
        bestScore = std::max(bestScore, score);
        if (score == bestScore && score > 0) best.push_back(&section);
    }
    if (best.size() > 1 && bestScore >= headed && best[0]->grid != best[1]->grid && !joinsArcs(*best[1])) {
        std::vector<Question::Answer> answers;
        answers.reserve(best.size());
        QStringList names;
        for (const GridSection* each : best)
            answers.push_back({Text::tr("Read “%1”", excerpt(names.emplace_back(each->grid->sheet))),
                               {.sheet = each->grid->sheet}});
        throw Question(errorIn(raw[Part::Arcs].origin,
                               Text::tr("Several worksheets hold arcs: %1. Choose one (--sheet NAME).",
                                        toStd(names.join(", ")))),
                       answers);
    }
    if (best.empty() && isChosen) {
        throw errorIn(raw[Part::Arcs].origin,
                      Text::tr("There is no worksheet “%1” with cells in it. There are: %2.",
                               toStd(options.sheet), toStd(raw.sheets.join(", "))));
    }
    return best.empty() ? nullptr : best.front();
}

RawTable tableOf(const GridSection& section, Part part, const ImportOptions& options, Notes& notes) {
    auto matrix = part == Part::Traffic ? trafficOfMatrix(*section.grid, section.rows, notes) : std::nullopt;
    return matrix ? std::move(*matrix)
                  : tableUnderHeadings(*section.grid, section.rows, part, options, notes);
}

void noteUnreadTable(const GridSection& section, const ImportOptions& options, Notes& notes) {
    static const QStringList weighty = keysOf(
        "switch switches trafo3w ward xward storage storage_units stores motor asymmetric_load "
        "asymmetric_sgen reservoirs tanks");
    const QString name = section.title.isEmpty() ? section.rows[0].cells[0].text : section.title;
    const bool hasRows = section.rows.size() > 1;
    if (hasRows && (partTitled(name) || partJoined(name) || weighty.contains(keyOf(name.left(30))) ||
                    headsArcs(section.rows, options))) {
        notes.doubt(
            section.grid->isHidden
                ? Text::tr("These hidden worksheets were not read, and look like parts of the network: %1.")
                : Text::tr("These tables were not read, and look like parts of the network: %1."),
            name);
    } else {
        notes.list(Text::tr("These tables were not read: %1."), name, NoteKind::Unread);
    }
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
        const auto table = [&](Part its, const ImportOptions& choices) {
            return tableOf(section, its, choices, raw.notes);
        };
        // What is hidden beside visible arcs is most often an old version.
        const bool counts = !section.grid->isHidden || (arcs && arcs->grid->isHidden);
        if (&section == arcs || (counts && part && filled.insert(*part).second)) {
            raw[*part] = table(*part, options);
            if (section.grid->isHidden && options.sheet.isEmpty())
                raw.notes.doubt(Text::tr("These worksheets are hidden, and were read: %1."),
                                section.grid->sheet);
        } else if (holdsExtras(section.title)) {
            for (const GridRow& row : section.rows) extras += row.cells[0].text;
        } else if (counts && joinsArcs(section) && options.sheet.isEmpty()) {
            raw.further.push_back({Part::Arcs, section.title, table(Part::Arcs, {})});
        } else if (counts && partJoined(section.title) == Part::Supplies) {
            raw.further.push_back({Part::Supplies, section.title, table(Part::Supplies, {})});
        } else {
            noteUnreadTable(section, options, raw.notes);
        }
    }
    raw.document = embeddedFlowrel(extras, raw[Part::Arcs].origin);
}

RawTable readSideTable(InputFile& file, Part part, Notes& notes) {
    if (auto trips = part == Part::Traffic ? trafficOfTrips(file) : std::nullopt) return std::move(*trips);
    // The separator describes the main file alone.
    ImportOptions options = file.options;
    options.separator.reset();
    const std::vector<Grid> grids = isWorkbook(file)
                                        ? readWorkbook(file, notes)
                                        : std::vector{readDelimited(file.text(), part, options, notes)};
    std::vector<GridSection> sections = sectionsOf(grids, file.name);
    std::stable_partition(sections.begin(), sections.end(),
                          [](const GridSection& each) { return !each.grid->isHidden; });
    const auto titled = std::ranges::find_if(
        sections, [&](const GridSection& each) { return partTitled(each.title) == part; });
    const GridSection& section = titled != sections.end() ? *titled : sections.front();
    if (sections.size() > 1)
        notes.add(Text::tr("Of %1, only the table “%2” was read.", toStd(file.name), toStd(section.title)),
                  NoteKind::Unread);
    return tableOf(section, part, options, notes);
}

}  // namespace flowrel
