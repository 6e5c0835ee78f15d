#include <algorithm>
#include <set>
#include <unordered_map>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/maps/geojson.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/writers/export_tables.h"

namespace flowrel {
namespace {

class GeoJsonWriter {
public:
    GeoJsonWriter(const Network& network, const FeatureResults& results)
        : network_(network), results_(results), tables_(network, ExportTables::Layout::Attributes) {
        for (const Node& node : network.nodes) {
            if (network.geography && node.location) places_[node.id] = *node.location;
            if (!network.geography && node.position)
                places_[node.id] = {node.position->x, 0 - node.position->y};
        }
        // The tables have no column for a sink with a profile or customers.
        for (const Sink& sink : network.sinks) {
            if (sink.demand) demands_[sink.node] = {{"sink_demand", jsonNumber(sink.demand->value)}};
        }
        nameAttributes();
    }

    QByteArray write() {
        for (std::size_t i = 0; i < network_.arcs.size(); ++i) addArc(network_.arcs[i], tables_.arcs.rows[i]);
        for (std::size_t i = 0; i < network_.nodes.size(); ++i)
            addNode(network_.nodes[i].id, tables_.nodes.rows[i]);
        const std::vector<std::string> names = sourceNames(network_);
        for (std::size_t i = 0; i < names.size(); ++i) {
            Members members{{"id", jsonString(names[i])},
                            {"node", jsonString(network_.sources[i].node.value)}};
            if (addResults(results_.components, {ComponentKind::Source, names[i]}, members))
                addFeature("source", members, pointOf(network_.sources[i].node));
        }
        for (const RiskGroup& risk : network_.riskGroups) {
            if (!risk.area.empty() && network_.geography)
                addFeature(
                    "hazard",
                    {{"id", jsonString(risk.name)}, {"hazard_probability", jsonNumber(risk.probability)}},
                    areaOf(risk.area));
        }
        Members attributes;
        for (const auto& [name, attribute] : attributes_)
            attributes.emplace_back(attribute.name, jsonString(name));
        const Members own{{"attributes", objectOf(attributes)},
                          {"results", listOf(resultNames_, jsonString)},
                          {"document", jsonString(toStd(tables_.extras))}};
        return QByteArray::fromStdString("{\"type\": \"FeatureCollection\",\n" + planeMember() +
                                         "\"features\": [" + features_ +
                                         "\n],\n\"flowrel\": " + objectOf(own) + "\n}\n");
    }

private:
    using Members = FeatureResults::Members;
    struct Column {
        std::string name;
        bool isNumeric = true;
    };

    template <typename Items, typename Json>
    static std::string listOf(const Items& items, const Json& json) {
        std::string text;
        for (const auto& item : items) text.append(text.empty() ? "" : ", ").append(json(item));
        return '[' + text + ']';
    }
    static std::string objectOf(const Members& members) {
        std::string text = listOf(
            members, [](const auto& member) { return jsonString(member.first) + ": " + member.second; });
        text.front() = '{';
        text.back() = '}';
        return text;
    }
    static std::string positionOf(Location place) {
        return '[' + jsonNumber(place.east) + ", " + jsonNumber(place.north) + ']';
    }
    static std::string geometryOf(const char* type, const std::string& coordinates) {
        return objectOf({{"type", jsonString(type)}, {"coordinates", coordinates}});
    }

    /// A ring is a hole of the one before it if it winds the other way, as in both GeoJSON and shapefiles.
    static std::string areaOf(const std::vector<Course>& rings) {
        std::vector<std::vector<Course>> polygons;
        bool isOuterClockwise = false;
        for (Course ring : rings) {
            if (ring.size() < 3) continue;
            if (ring.front() != ring.back()) ring.push_back(ring.front());
            double turning = 0;
            for (std::size_t i = 1; i < ring.size(); ++i)
                turning += (ring[i].east - ring[i - 1].east) *
                           (ring[i].north + ring[i - 1].north - 2 * ring[0].north);
            if (polygons.empty()) isOuterClockwise = turning > 0;
            if (isOuterClockwise == (turning > 0)) polygons.emplace_back();
            if (isOuterClockwise) std::ranges::reverse(ring);
            polygons.back().push_back(std::move(ring));
        }
        const auto ringOf = [](const Course& ring) { return listOf(ring, positionOf); };
        return geometryOf("MultiPolygon",
                          listOf(polygons, [&](const auto& polygon) { return listOf(polygon, ringOf); }));
    }

    /// The owner's attributes keep their names, with a mark after any that one of our own has.
    void nameAttributes() {
        for (const Arc& arc : network_.arcs) {
            for (const auto& [name, value] : arc.properties) {
                bool& isNumeric = attributes_[name].isNumeric;
                isNumeric = isNumeric && jsonNumber(toQt(value).toDouble()) == value;
            }
        }
        QStringList taken = tables_.arcs.headings + QStringList{"feature"};
        for (auto& [name, attribute] : attributes_) {
            for (attribute.name = name; taken.contains(toQt(attribute.name), Qt::CaseInsensitive);)
                attribute.name += '_';
            taken << toQt(attribute.name);
        }
    }

    static Members membersOf(const Sheet& sheet, const SheetRow& row) {
        Members members;
        for (qsizetype i = 0; i < sheet.headings.size(); ++i) {
            const QString& heading = sheet.headings[i];
            if (row[i].text.isEmpty() || heading == "location" || heading == "bends" ||
                heading == "properties")
                continue;
            members.emplace_back(toStd(heading),
                                 row[i].number ? jsonNumber(*row[i].number) : jsonString(toStd(row[i].text)));
        }
        return members;
    }

    template <typename Key>
    bool addResults(const std::map<Key, Members>& all, const Key& key, Members& members,
                    const std::string& prefix = {}) {
        const auto found = all.find(key);
        if (found == all.end()) return false;
        for (const auto& [name, value] : found->second)
            members.emplace_back(*resultNames_.insert(prefix + name).first, value);
        return true;
    }

    [[nodiscard]] std::string pointOf(const NodeId& node) const {
        return places_.contains(node) ? geometryOf("Point", positionOf(places_.at(node))) : "null";
    }

    void addFeature(const char* kind, Members members, const std::string& geometry) {
        members.insert(members.begin(), {"feature", jsonString(kind)});
        features_.append(features_.empty() ? "\n" : ",\n")
            .append(objectOf(
                {{"type", "\"Feature\""}, {"properties", objectOf(members)}, {"geometry", geometry}}));
    }

    void addArc(const Arc& arc, const SheetRow& row) {
        Members members = membersOf(tables_.arcs, row);
        for (const auto& [name, value] : arc.properties) {
            const Column& column = attributes_.at(name);
            members.emplace_back(column.name, column.isNumeric ? value : jsonString(value));
        }
        addResults(results_.components, {ComponentKind::Arc, arc.id.value}, members);
        if (!places_.contains(arc.from) || !places_.contains(arc.to))
            return addFeature("arc", members, "null");
        Course course{places_.at(arc.from)};
        if (network_.geography) course.insert(course.end(), arc.bends.begin(), arc.bends.end());
        course.push_back(places_.at(arc.to));
        addFeature("arc", members, geometryOf("LineString", listOf(course, positionOf)));
    }

    void addNode(const NodeId& node, const SheetRow& row) {
        Members members = membersOf(tables_.nodes, row);
        addResults(demands_, node, members);
        addResults(results_.sinks, node, members);
        addResults(results_.components, {ComponentKind::Node, node.value}, members, "node_");
        addFeature("node", members, pointOf(node));
    }

    /// Without it, a GIS would take x and y for degrees.
    [[nodiscard]] std::string planeMember() const {
        if (network_.geography && !network_.geography->isPlane) return {};
        const double metres = network_.geography ? network_.geography->metresPerUnit.value_or(1) : 1;
        const std::string system = R"(LOCAL_CS["Plane",UNIT[")" +
                                   std::string(metres == 1 ? "metre" : "foot") + "\"," + jsonNumber(metres) +
                                   "]]";
        return R"("crs": {"type": "name", "properties": {"name": )" + jsonString(system) + "}},\n";
    }

    const Network& network_;
    const FeatureResults& results_;
    ExportTables tables_;
    std::unordered_map<NodeId, Location> places_;
    std::map<NodeId, Members> demands_;
    std::map<std::string, Column> attributes_;
    std::set<std::string> resultNames_;
    std::string features_;
};

}  // namespace

QByteArray toGeoJson(const Network& network, const FeatureResults& results) {
    return GeoJsonWriter(network, results).write();
}

std::optional<Message> caveatOfGeoJson(const Network& network) {
    if (!network.geography || network.geography->isPlane)
        return Text::tr(
            "The network has no longitudes and latitudes, so the map is on a plane of its own. To lay it "
            "over others, import it with its coordinate system (--crs NAME).");
    const auto unplaced = std::ranges::count(network.nodes, std::optional<Location>(), &Node::location);
    if (unplaced == 0) return {};
    return Text::tr(
        "Nodes with no location (%1 of them), and their arcs, are in the map's table but are not drawn.",
        unplaced);
}

}  // namespace flowrel
