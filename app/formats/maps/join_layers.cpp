#include "app/formats/maps/join_layers.h"

#include <algorithm>
#include <cmath>

#include "app/formats/io/file_io.h"
#include "app/formats/maps/flaws.h"
#include "app/formats/meaning/columns.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

/// The features of one kind, from all layers. The table has only their columns.
struct Features {
    RawTable table;
    std::vector<RawRow> rows;
    std::vector<Shape> shapes;

    /// The column that names a node, if there is one.
    [[nodiscard]] std::optional<int> columnOf(Part part, Field field, const ImportOptions& options) {
        for (RawRow& row : rows) table.add(std::move(row));
        ImportOptions naming{.columns = options.columns};
        std::erase_if(naming.columns[part], [](const auto& choice) { return choice.first > Field::Node; });
        const ColumnMap map = mapColumns(table, part, naming);
        rows = table.takeRows();
        return map.has(field) ? std::optional(map.fields.at(field)) : std::nullopt;
    }
    [[nodiscard]] QString nameIn(const RawRow& row, std::optional<int> column) const {
        return column ? table.text(row, *column) : QString();
    }
    /// Into that column, or else into one of its own.
    void setName(RawRow& row, std::optional<int> column, Field field, const QString& name) {
        std::erase_if(row.cells, [&](const RawCell& cell) { return cell.column == column; });
        if (column) return row.cells.push_back({*column, name});
        table.set(row, {field, name});
    }
};

struct SortedFeatures {
    std::map<Part, Features> parts;
    Surface surface;
};

void moveFeatures(Layer& layer, bool namesLayer, SortedFeatures& sorted, Notes& notes) {
    std::vector<RawRow> rows = layer.table.takeRows();
    const bool hasLines = std::ranges::count(layer.shapes, Shape::Kind::Line, &Shape::kind) > 0;
    std::map<Part, QHash<int, int>> columns;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        Shape& shape = layer.shapes[i];
        const bool isArc = shape.kind == Shape::Kind::Line || (shape.kind == Shape::Kind::None && hasLines);
        if (shape.kind == Shape::Kind::Area || (isArc && layer.part != Part::Arcs)) {
            notes.list(isArc ? Text::tr("Of %1 only the points were read, and not these features: %2.",
                                        toStd(layer.table.origin))
                             : Text::tr("These features of %1 are polygons, and were not read (--hazard FILE "
                                        "makes them hazard areas): %2.",
                                        toStd(layer.table.origin)),
                       QString::number(rows[i].line), NoteKind::Unread);
            continue;
        }
        if (shape.kind == Shape::Kind::Point && (shape.parts.size() > 1 || shape.parts[0].size() > 1))
            notes.doubt(Text::tr("These features of %1 are several points, and were put at the first: %2.",
                                 toStd(layer.table.origin)),
                        QString::number(rows[i].line));
        const Part part = isArc || layer.part != Part::Arcs ? layer.part : Part::Nodes;
        Features& features = sorted.parts[part];
        if (features.rows.empty()) features.table.origin = layer.table.origin;
        features.table.isLayer = true;
        for (RawCell& cell : rows[i].cells) {
            int& column = columns[part][cell.column];
            if (column == 0) column = 1 + features.table.column(layer.table.columns()[cell.column]);
            cell.column = column - 1;
        }
        if (namesLayer && isArc) features.table.set(rows[i], {"layer", layer.name});
        features.rows.push_back(std::move(rows[i]));
        features.shapes.push_back(std::move(shape));
    }
}

SortedFeatures sortedFeatures(std::vector<Layer> layers, const ImportOptions& options, Notes& notes) {
    SortedFeatures sorted;
    const bool areSeveral = std::ranges::count(layers, Part::Arcs, &Layer::part) > 1;
    for (Layer& layer : layers) {
        const Surface surface = locate(layer, options, notes);
        if (&layer != layers.data() && surface != sorted.surface)
            throw errorIn(layer.table.origin,
                          Text::tr("It cannot be laid over %1, since one of them is on a local plane. Name "
                                   "one coordinate system for both (--crs NAME).",
                                   toStd(layers[0].table.origin)));
        sorted.surface = surface;
        if (areSeveral && layer.part == Part::Arcs)
            notes.list(Text::tr("These layers were read together (--layer NAME chooses among them): %1."),
                       layer.name);
        moveFeatures(layer, areSeveral, sorted, notes);
    }
    return sorted;
}

std::optional<Location> spotOf(const Shape& shape) {
    return shape.parts.empty() ? std::nullopt : std::optional(shape.parts.front().front());
}

void setLocation(RawTable& table, RawRow& row, std::optional<Location> location, Surface surface) {
    if (!location) return;
    table.set(row, {surface.planeMetres ? Field::X : Field::Longitude, plainNumber(location->east), true});
    table.set(row, {surface.planeMetres ? Field::Y : Field::Latitude, plainNumber(location->north), true});
}

class LayerJoiner {
public:
    LayerJoiner(RawNetwork& raw, const ImportOptions& options)
        : raw_(raw),
          options_(options),
          notes_(raw.notes),
          sorted_(sortedFeatures(std::exchange(raw.layers, {}), options, notes_)),
          arcs_(sorted_.parts[Part::Arcs]),
          junctions_(takeLines(), sorted_.surface, options.tolerance.value_or(usualTolerance)) {}

    void join() {
        Features& points = sorted_.parts[Part::Nodes];
        if (arcs_.rows.empty() && points.rows.empty())
            throw errorIn(raw_[Part::Arcs].origin,
                          Text::tr("It has no lines or points. Polygons make no network, but can be hazard "
                                   "areas (--hazard FILE)."));
        if (arcs_.rows.empty())
            notes_.add(
                Text::tr("There are only points. For a network, open the layer of lines and give this one as "
                         "its nodes."));
        const std::optional<int> nameColumn = points.columnOf(Part::Nodes, Field::Node, options_);
        const std::map<int, std::size_t> pointAt = attachNodes(points, nameColumn);
        junctions_.finish();
        raw_.axes = sorted_.surface.planeMetres ? Axes::Plane : Axes::Geographic;
        raw_.isTable = true;
        RawMap& map =
            raw_.map.emplace(RawMap{.metresPerUnit = sorted_.surface.planeMetres, .wasJoined = true});
        map.flaws = findFlaws(junctions_, metres_, notes_);
        fillArcs(map);
        fillNodes(points, nameColumn, pointAt);
        for (const Part part : {Part::Supplies, Part::Demands}) attachRoles(part);
    }

private:
    std::vector<MapLine> takeLines() {
        endColumns_ = {arcs_.columnOf(Part::Arcs, Field::From, options_),
                       arcs_.columnOf(Part::Arcs, Field::To, options_)};
        if (!endColumns_[0] || !endColumns_[1] || options_.joinsByPosition) endColumns_ = {};
        std::vector<MapLine> lines;
        std::vector<RawRow> rows = std::exchange(arcs_.rows, {});
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const std::array names{arcs_.nameIn(rows[i], endColumns_[0]),
                                   arcs_.nameIn(rows[i], endColumns_[1])};
            std::vector<Course>& parts = arcs_.shapes[i].parts;
            const bool isNamed = !names[0].isEmpty() && !names[1].isEmpty();
            noteJoining(isNamed);
            if (parts.empty() && !isNamed)
                notes_.doubt(
                    Text::tr("These features have neither a line nor named ends, and were left out: %1."),
                    QString::number(rows[i].line));
            if (isNamed) {
                MapLine& line = lines.emplace_back(MapLine{{}, names});
                metres_.push_back(0);
                for (const Course& part : parts) {
                    line.course.insert(line.course.end(), part.begin(), part.end());
                    metres_.back() += sorted_.surface.lengthOf(part);
                }
                arcs_.rows.push_back(std::move(rows[i]));
                continue;
            }
            if (parts.size() > 1)
                notes_.doubt(Text::tr("These features have several lines, and became an arc for each, with "
                                      "all of the feature's data: %1."),
                             QString::number(rows[i].line));
            if (!parts.empty()) arcs_.rows.insert(arcs_.rows.end(), parts.size() - 1, rows[i]);
            if (!parts.empty()) arcs_.rows.push_back(std::move(rows[i]));
            for (Course& part : parts) {
                metres_.push_back(sorted_.surface.lengthOf(part));
                lines.push_back({std::move(part), parts.size() > 1 ? std::array<QString, 2>() : names});
            }
            requireTableSize(std::ssize(lines), 0, arcs_.table.origin);
        }
        arcs_.shapes.clear();
        return lines;
    }

    void noteJoining(bool isNamed) {
        if (std::exchange(hasNoted_[isNamed ? 1 : 0], true)) return;
        notes_.add(
            isNamed ? Text::tr("Lines were joined by the names of their ends (--by-position changes this).")
                    : Text::tr("Lines were joined where their ends lie within %1 m of each other "
                               "(--tolerance changes this).",
                               options_.tolerance.value_or(usualTolerance)));
    }

    /// Gives the row of each junction that has a point.
    std::map<int, std::size_t> attachNodes(const Features& points, std::optional<int> nameColumn) {
        std::map<int, std::size_t> pointAt;
        // Points whose names are known go first, so that no other takes their place.
        for (const bool isKnown : {true, false}) {
            for (std::size_t i = 0; i < points.rows.size(); ++i) {
                const QString name = points.nameIn(points.rows[i], nameColumn);
                const std::optional<Location> spot = spotOf(points.shapes[i]);
                const std::optional<int> named = junctions_.find(name, {}, 0);
                if (named.has_value() != isKnown || (named && pointAt.contains(*named))) continue;
                attachNode(i, name, spot, pointAt);
            }
        }
        std::vector<bool> isUsed(points.rows.size());
        for (const auto& [junction, row] : pointAt) isUsed[row] = true;
        for (std::size_t i = 0; i < isUsed.size(); ++i) {
            if (isUsed[i]) continue;
            notes_.doubt(Text::tr("These points have the name of an earlier one, and were named afresh: %1."),
                         points.nameIn(points.rows[i], nameColumn));
            attachNode(i, {}, spotOf(points.shapes[i]), pointAt);
        }
        return pointAt;
    }

    void attachNode(std::size_t row, const QString& name, std::optional<Location> spot,
                    std::map<int, std::size_t>& pointAt) {
        const std::optional<int> found = junctions_.find(name, spot, junctions_.tolerance);
        const int junction = found && !pointAt.contains(*found) ? *found : junctions_.add(name, spot);
        junctions_.christen(junction, name);
        if (spot) junctions_.all[junction].location = spot;
        pointAt[junction] = row;
    }

    void fillArcs(RawMap& map) {
        const auto choices = options_.columns.find(Part::Arcs);
        map.hasLengthsInKm = choices == options_.columns.end() || !choices->second.contains(Field::Length);
        if (map.hasLengthsInKm && !metres_.empty())
            notes_.add(Text::tr(
                "Lengths were measured along the lines, in km (--column length=NAME reads them instead)."));
        for (std::size_t i = 0; i < arcs_.rows.size(); ++i) {
            RawRow& row = arcs_.rows[i];
            MapLine& line = junctions_.lines[i];
            const Junction& from = junctions_.all[line.ends[0]];
            const Junction& to = junctions_.all[line.ends[1]];
            arcs_.setName(row, endColumns_[0], Field::From, from.name);
            arcs_.setName(row, endColumns_[1], Field::To, to.name);
            if (!line.course.empty() && map.hasLengthsInKm)
                arcs_.table.set(row, {Field::Length, QString::number(metres_[i] / 1000, 'g', 9), true});
            arcs_.table.add(std::move(row));
            if (!line.course.empty() && line.course.back() == to.location) line.course.pop_back();
            if (!line.course.empty() && line.course.front() == from.location)
                line.course.erase(line.course.begin());
            map.bends.push_back(std::move(line.course));
        }
        if (!arcs_.rows.empty()) raw_[Part::Arcs] = std::move(arcs_.table);
    }

    void fillNodes(Features& points, std::optional<int> nameColumn,
                   const std::map<int, std::size_t>& pointAt) {
        points.table.isLayer = true;
        if (points.rows.empty()) points.table.origin = raw_[Part::Arcs].origin;
        for (int j = 0; j < std::ssize(junctions_.all); ++j) {
            const Junction& junction = junctions_.all[j];
            RawRow row = pointAt.contains(j) ? std::move(points.rows[pointAt.at(j)]) : RawRow();
            if (!pointAt.contains(j) && !pointAt.empty())
                notes_.list(Text::tr("These ends have no point, and became plain nodes: %1."), junction.name);
            points.setName(row, nameColumn, Field::Node, junction.name);
            setLocation(points.table, row, junction.location, sorted_.surface);
            points.table.add(std::move(row));
        }
        raw_[Part::Nodes] = std::move(points.table);
    }

    void attachRoles(Part part) {
        Features& points = sorted_.parts[part];
        if (points.rows.empty()) return;
        std::optional<int> nameColumn = points.columnOf(part, Field::Node, options_);
        // A meter's own id is no node's, even if the two happen to be the same.
        const bool isChosen =
            options_.columns.contains(part) && options_.columns.at(part).contains(Field::Node);
        const auto namesNode = [&](const RawRow& row) {
            return junctions_.find(points.nameIn(row, nameColumn), {}, 0).has_value();
        };
        if (!isChosen && !std::ranges::all_of(points.rows, namesNode)) nameColumn.reset();
        notes_.add(nameColumn ? Text::tr("The points of %1 went to the nodes that they name.",
                                         toStd(points.table.origin))
                              : Text::tr("The points of %1 went to the nearest ends of lines.",
                                         toStd(points.table.origin)));
        for (std::size_t i = 0; i < points.rows.size(); ++i) {
            RawRow& row = points.rows[i];
            const std::optional<int> junction = junctions_.find(
                points.nameIn(row, nameColumn), spotOf(points.shapes[i]), junctions_.tolerance);
            if (!junction)
                throw points.table.error(row, Text::tr("No line ends within %1 m of this point. Move it, or "
                                                       "raise the tolerance (--tolerance METRES).",
                                                       junctions_.tolerance));
            points.setName(row, nameColumn, Field::Node, junctions_.all[*junction].name);
            points.table.add(std::move(row));
        }
        raw_[part] = std::move(points.table);
    }

    RawNetwork& raw_;
    const ImportOptions& options_;
    Notes& notes_;
    SortedFeatures sorted_;
    Features& arcs_;
    std::array<std::optional<int>, 2> endColumns_;
    std::array<bool, 2> hasNoted_{};
    std::vector<double> metres_;  ///< Of each line.
    Junctions junctions_;
};

}  // namespace

void joinLayers(RawNetwork& raw, const ImportOptions& options) {
    LayerJoiner(raw, options).join();
}

RawTable tableOfPoints(std::vector<Layer> layers, Part part, const ImportOptions& options, Notes& notes) {
    SortedFeatures sorted = sortedFeatures(std::move(layers), options, notes);
    Features& points = sorted.parts[part];
    for (std::size_t i = 0; i < points.rows.size(); ++i) {
        if (part == Part::Nodes)
            setLocation(points.table, points.rows[i], spotOf(points.shapes[i]), sorted.surface);
        points.table.add(std::move(points.rows[i]));
    }
    return std::move(points.table);
}

}  // namespace flowrel
