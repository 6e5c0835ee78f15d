#include "app/formats/maps/hazards.h"

#include <algorithm>

#include "app/formats/geo/hazard_area.h"
#include "app/formats/geo/locate.h"
#include "app/formats/geo/projection.h"
#include "app/formats/io/file_io.h"
#include "app/formats/raw/fields.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

QString attributeOf(const RawTable& table, const RawRow& row, const QString& headings) {
    for (const QString& key : keysOf(headings)) {
        for (const RawCell& cell : row.cells) {
            if (keyOf(table.columns()[cell.column]) == key) return cell.text;
        }
    }
    return {};
}

std::optional<double> figureOf(const RawTable& table, const RawRow& row, const QString& headings) {
    const QString text = attributeOf(table, row, headings);
    if (text.isEmpty()) return {};
    const auto number = parseWrittenNumber(text);
    if (!number || number->value < 0 || (!number->unit.isEmpty() && number->unit != "%"))
        throw table.error(row, Text::tr("“%1” is not a number.", excerpt(text)));
    return number->unit.isEmpty() ? number->value : number->value / 100;
}

RiskGroup hazardOf(const RawTable& table, const RawRow& row, const HazardData& usual) {
    const QString name = attributeOf(table, row, "name label id");
    // Shapefiles cut names to ten letters.
    const std::optional<double> own = figureOf(table, row, "probability probabilit prob hazardprobability");
    const std::optional<double> hours = figureOf(table, row, "repairhours repairhour hours");
    if (!own && !usual.probability)
        throw table.error(
            row,
            Text::tr("The area has no attribute “probability”. Give one for all (--hazard-probability P)."));
    if (own > 1) throw table.error(row, Text::tr("A probability must be from 0 to 1, or from 0% to 100%."));
    return {toStd(name.isEmpty() ? table.origin + u' ' + QString::number(row.line) : name),
            own.value_or(usual.probability.value_or(0)),
            {},
            hours ? hours : usual.hours};
}

}  // namespace

void addHazardAreas(std::vector<Layer> layers, const HazardData& usual, const ImportOptions& options,
                    Network& network, Notes& notes) {
    const QString origin = layers.at(0).table.origin;
    if (!network.geography)
        throw errorIn(origin, Text::tr("The network has no locations to lay these areas over."));
    const Projection projection(*network.geography);
    bool hasAreas = false;
    for (Layer& layer : layers) {
        // A plane has no name, so the areas can only be taken to lie on the same one.
        if (projection.isPlane())
            notes.add(Text::tr("The areas of %1 were taken to be in the network's own coordinates.",
                               toStd(origin)));
        if (!projection.isPlane() && locate(layer, options, notes).planeMetres)
            throw errorIn(origin, Text::tr("It is on a local plane, and the network is not. Name its "
                                           "coordinate system (--crs NAME)."));
        for (std::size_t i = 0; i < layer.shapes.size(); ++i) {
            const RawRow& row = layer.table.rows()[i];
            if (layer.shapes[i].kind != Shape::Kind::Area) {
                notes.list(Text::tr("These features of %1 are no polygons, and were not read: %2.",
                                    toStd(layer.table.origin)),
                           QString::number(row.line), NoteKind::Unread);
                continue;
            }
            hasAreas = true;
            RiskGroup risk = hazardOf(layer.table, row, usual);
            risk.area = std::move(layer.shapes[i].parts);
            Outline outline;
            for (const Course& ring : risk.area)
                std::ranges::transform(ring, std::back_inserter(outline.emplace_back()),
                                       [&](Location place) { return projection.toDrawing(place); });
            risk.members = touchedBy(network, outline, true);
            const QString name = QString::fromStdString(risk.name);
            if (risk.members.empty()) {
                notes.doubt(Text::tr("These hazard areas touch nothing, and were left out: %1."), name);
                continue;
            }
            notes.list(Text::tr("These hazard areas became shared risks of all that they touch: %1."), name);
            // Read again, it would strike twice.
            const auto isSame = [&](const RiskGroup& known) {
                return known.name == risk.name && known.area == risk.area;
            };
            if (std::erase_if(network.riskGroups, isSame) > 0)
                notes.list(Text::tr("These hazard areas were there already, and were replaced: %1."), name);
            network.riskGroups.push_back(std::move(risk));
        }
    }
    if (!hasAreas) throw errorIn(origin, Text::tr("It has no polygons."));
    if (const auto unplaced = std::ranges::count(network.nodes, std::optional<Location>(), &Node::location);
        unplaced > 0)
        notes.doubt(Text::tr(
            "Some nodes have no location (%1 of them), so a hazard area may miss them and their arcs.",
            unplaced));
}

}  // namespace flowrel
