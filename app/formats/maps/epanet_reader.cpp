// An EPANET model as a network of capacities. It knows no heads, so nothing here models pressure.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "app/formats/geo/locate.h"
#include "app/formats/maps/epanet_demands.h"
#include "app/formats/raw/format_spec.h"
#include "app/formats/text/survey.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

constexpr double metresInAFoot = 0.3048;

double metresOfPipe(const epanet::Model& model, double length) {
    return model.unit.isMetric ? length : length * metresInAFoot;
}

/// Metres or feet, if most pipes are as long on the map as they say.
std::optional<double> unitOfMap(const epanet::Model& model) {
    std::vector<double> ratios;
    for (const epanet::Link& link : model.links) {
        Course course = model.nodes[model.nodeNumbers[link.from]].place;
        const Course& end = model.nodes[model.nodeNumbers[link.to]].place;
        if (!link.length || course.empty() || end.empty()) continue;
        course.insert(course.end(), link.bends.begin(), link.bends.end());
        course.push_back(end.front());
        ratios.push_back(metresOfPipe(model, *link.length) / Surface{1}.lengthOf(course));
    }
    for (const double unit : {1.0, metresInAFoot}) {
        if (2 * std::ranges::count_if(ratios,
                                      [&](double ratio) { return std::abs(ratio / unit - 1) < 0.05; }) >
            std::ssize(ratios))
            return unit;
    }
    if (model.mapUnits == "FEET") return metresInAFoot;
    return model.mapUnits.startsWith("METER") ? std::optional(1.0) : std::nullopt;
}

void placeOnMap(epanet::Model& model, const InputFile& file, RawNetwork& raw, RawMap& map) {
    std::vector<Course*> courses;
    for (epanet::Point& node : model.nodes) courses.push_back(&node.place);
    for (epanet::Link& link : model.links) courses.push_back(&link.bends);
    const bool isInDegrees = model.mapUnits.startsWith("DEGREE");
    const bool isKnown = isInDegrees || !file.options.crs.isEmpty();
    // For a plane, the notes would claim a unit that the file does not give.
    Notes unsaid;
    const Surface surface = locate(courses, isInDegrees ? longitudeAndLatitude : "metres", file.name,
                                   file.options, isKnown ? raw.notes : unsaid);
    raw.axes = surface.planeMetres ? Axes::Plane : Axes::Geographic;
    map.metresPerUnit = isKnown ? surface.planeMetres : unitOfMap(model);
    if (!isKnown && map.metresPerUnit)
        raw.notes.add(
            Text::tr("The coordinates are on a plane, in units of %1 m (--crs NAME puts them on the earth).",
                     *map.metresPerUnit));
}

void addWaterNodes(const epanet::Model& model, const ImportOptions& options, RawNetwork& raw) {
    using enum epanet::Point::Kind;
    const bool tanksGive = options.tanksAreSources.value_or(true);
    for (const epanet::Point& node : model.nodes) {
        std::vector<RawEntry> cells{{Field::Node, node.id}};
        for (const Location place : node.place)
            cells.insert(cells.end(), {{Field::X, plainNumber(place.east), true},
                                       {Field::Y, plainNumber(place.north), true}});
        raw[Part::Nodes].add(node.line, cells);
        if (node.kind == Reservoir || (node.kind == Tank && tanksGive))
            raw[Part::Supplies].add(node.line, {{Field::Node, node.id}, {Field::Capacity, "unlimited"}});
        if (node.kind == Tank)
            raw.notes.add(
                tanksGive
                    ? Text::tr("Tanks count as sources that never run dry (--tanks junctions changes this).")
                    : Text::tr("Tanks do not count as sources: they only pass water on."),
                options.tanksAreSources ? NoteKind::Assumed : NoteKind::Doubt);
    }
}

QString capacityOfLink(const epanet::Model& model, const epanet::Link& link, std::optional<double> velocity) {
    double flow = link.isHeldOpen ? HUGE_VAL : link.setting.value_or(HUGE_VAL);
    if (velocity && link.diameter) {
        const double metres = *link.diameter * (model.unit.isMetric ? 0.001 : 0.0254);
        const double litres = 1000 * *velocity * std::numbers::pi * metres * metres / 4;
        flow = std::min(flow, QString::number(litres / model.unit.litresASecond, 'g', 3).toDouble());
    }
    return std::isinf(flow) ? "unlimited" : plainNumber(flow);
}

void addWaterLinks(epanet::Model& model, const ImportOptions& options, RawNetwork& raw, RawMap& map) {
    const auto number = [](std::optional<double> value) { return value ? plainNumber(*value) : QString(); };
    for (epanet::Link& link : model.links) {
        static const QStringList oneWay{"CV", "PRV", "PSV", "FCV"};
        const bool isDirected =
            link.kind == "pump" || (oneWay.contains(link.type) && (link.type == "CV" || !link.isHeldOpen));
        const bool isClosed = link.isClosed && !options.opensAllLinks;
        raw[Part::Arcs].add(
            link.line,
            {{Field::Id, link.id},
             {Field::From, link.from},
             {Field::To, link.to},
             {Field::Direction, isDirected ? "directed" : "undirected"},
             {Field::Capacity, capacityOfLink(model, link, options.velocity), true},
             {Field::InService, isClosed ? "no" : "yes"},
             {Field::Length,
              link.length ? QString::number(metresOfPipe(model, *link.length) / 1000, 'g', 12) : QString(),
              true},
             {"kind", link.kind},
             {"type", link.type},
             {"diameter", number(link.diameter), true},
             {"roughness", number(link.roughness), true},
             {"tag", link.tag}});
        map.bends.push_back(std::move(link.bends));
        if (link.isControlled && isClosed)
            raw.notes.doubt(Text::tr("These start closed and stay so, although a control may open them "
                                     "(--all-open opens all links): %1."),
                            link.id);
        if (link.isControlled && !isClosed)
            raw.notes.list(Text::tr("Controls are not followed, so these are always open: %1."), link.id);
        if (link.setting && !link.isHeldOpen)
            raw.notes.list(
                Text::tr("These valves let through at most their setting, and nothing backwards: %1."),
                link.id);
    }
    raw.notes.add(
        options.velocity
            ? Text::tr("Pipes and valves were rated by their diameters at %1 m/s. Pumps are ample.",
                       *options.velocity)
            : Text::tr(
                  "Pipes and pumps were taken to be ample (--velocity rates pipes by their diameters)."));
    if (options.opensAllLinks) raw.notes.add(Text::tr("All links were opened, as asked."));
    raw.notes.add(model.unit.isMetric ? Text::tr("Lengths were converted to km. Diameters are in mm.")
                                      : Text::tr("Lengths were converted to km. Diameters are in inches."));
}

void readEpanet(InputFile& file, RawNetwork& raw) {
    surveyLines(file.text(), u' ', u";");
    raw.notes.doubt(
        Text::tr("Pressures are not modelled: a customer counts as supplied if water can reach it."));
    epanet::Model model(file.text(), raw.notes);
    raw.unit = model.unit.name;
    RawMap& map = raw.map.emplace(RawMap{.hasLengthsInKm = true});
    placeOnMap(model, file, raw, map);
    addWaterNodes(model, file.options, raw);
    addWaterLinks(model, file.options, raw, map);
    epanet::addDemands(model, raw);
}

}  // namespace

FormatSpec epanetFormat() {
    // Our own tables in one text may have the same titles, but have headings under them and no remarks.
    constexpr auto mark =
        R"(^\h*+\[(?:RESERVOIRS|TANKS|COORDINATES|TIMES|OPTIONS|END)\]|\A(?:\s*+;.*+)*+\s*+\[TITLE\]|^\h*+\[JUNCTIONS\]\s*+;)";
    return {Text::verbatim("EPANET"), {"inp"}, markedBy(mark), readEpanet};
}

}  // namespace flowrel
