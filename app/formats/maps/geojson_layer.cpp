// Parsed a feature at a time, since Qt's tree of a whole file takes many times its size.
#include <QJsonArray>
#include <QJsonDocument>

#include "app/formats/geo/locate.h"
#include "app/formats/io/file_io.h"
#include "app/formats/maps/geojson.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

struct JsonPiece {
    qsizetype start = 0;
    qsizetype end = 0;
};

/// Finds the outermost objects, and those in their lists of "features".
class FeatureScanner {
public:
    FeatureScanner(QByteArray text, QString name) : text_(std::move(text)), name_(std::move(name)) {
        for (qsizetype at = text_.startsWith("\xEF\xBB\xBF") ? 3 : 0; at < text_.size(); ++at) at = take(at);
        if (depth_ > 0 || roots.empty())
            throw errorAtByte(text_.size(), Text::tr("The file ends too early. It may have been cut short."));
    }

    /// Leaves out the features within it.
    [[nodiscard]] QJsonObject parsed(JsonPiece piece, JsonPiece without = {}) const {
        QByteArray text = text_.sliced(piece.start, piece.end - piece.start);
        if (without.end > 0) text.remove(without.start - piece.start, without.end - without.start);
        QJsonParseError fault;
        const QJsonDocument document = QJsonDocument::fromJson(text, &fault);
        const qsizetype at = piece.start + fault.offset;
        if (!document.isObject())
            throw errorAtByte(at > without.start ? at + without.end - without.start : at,
                              Text::tr("This is not valid JSON: %1.", toStd(fault.errorString())));
        return document.object();
    }

    std::vector<JsonPiece> roots;
    std::vector<JsonPiece> features;

private:
    [[nodiscard]] InputError errorAtByte(qsizetype at, const Message& cause) const {
        return errorAt(name_, 1 + text_.first(std::min(at, text_.size())).count('\n'), cause);
    }

    /// Gives the last byte that it took.
    qsizetype take(qsizetype at) {
        const char letter = text_.at(at);
        if (static_cast<unsigned char>(letter) <= ' ') return at;
        // Between features, and between the objects of a sequence, nothing else may stand.
        const bool isBetween = depth_ == 0 || (depth_ == 2 && isInFeatures_);
        if (isBetween && letter != '{' && (depth_ == 0 || (letter != ',' && letter != ']')))
            throw errorAtByte(at, Text::tr("A feature in braces is needed here."));
        if (letter == '"') return takeString(at);
        if (letter == '{' || letter == '[') {
            if (isBetween) (depth_ == 0 ? roots : features).push_back({at});
            if (depth_ == 1) isInFeatures_ = letter == '[' && lastKey_ == "features";
            if (++depth_ > 20) requireDepth(depth_, name_, 0);
        } else if (letter == '}' || letter == ']') {
            if (--depth_ == 0 || (depth_ == 2 && isInFeatures_))
                (depth_ == 0 ? roots : features).back().end = at + 1;
            if (depth_ < 3) requireTableSize(std::ssize(features) + std::ssize(roots) - 1, 0, name_);
        } else if (letter == 'N' && QByteArrayView(text_).sliced(at).startsWith("NaN")) {
            // Python writes it for a missing value, though JSON has no such word.
            std::copy_n("\"\" ", 3, text_.begin() + at);
            return at + 2;
        }
        return at;
    }

    qsizetype takeString(qsizetype start) {
        qsizetype at = start + 1;
        while (at < text_.size() && text_.at(at) != '"') at += text_.at(at) == '\\' ? 2 : 1;
        if (depth_ == 1) lastKey_ = text_.mid(start + 1, std::min<qsizetype>(at - start - 1, 16));
        return at;
    }

    QByteArray text_;
    QString name_;
    int depth_ = 0;
    bool isInFeatures_ = false;
    QByteArray lastKey_;
};

/// `depth` counts the lists around a position.
void addCourses(const QJsonValue& coordinates, int depth, std::vector<Course>& parts) {
    if (!coordinates.isArray()) throw InputError(Text::tr("Its coordinates are not lists of numbers."));
    const QJsonArray list = coordinates.toArray();
    if (depth == 1 && !list.isEmpty()) parts.emplace_back().reserve(list.size());
    if (depth > 0) {
        for (const auto& inner : list) addCourses(inner, depth - 1, parts);
        return;
    }
    if (!list.at(0).isDouble() || !list.at(1).isDouble())
        throw InputError(Text::tr("Its coordinates are not lists of numbers."));
    parts.back().push_back({list.at(0).toDouble(), list.at(1).toDouble()});
}

void addGeometry(const QJsonValue& json, Shape& shape) {
    using enum Shape::Kind;
    static const std::map<QString, std::pair<Shape::Kind, int>> types{
        {"Point", {Point, 0}},          {"MultiPoint", {Point, 1}}, {"LineString", {Line, 1}},
        {"MultiLineString", {Line, 2}}, {"Polygon", {Area, 2}},     {"MultiPolygon", {Area, 3}}};
    if (json.isNull() || json.isUndefined()) return;
    const QString type = json[u"type"].toString();
    if (type == "GeometryCollection") {
        for (const auto& member : json[u"geometries"].toArray()) addGeometry(member, shape);
        return;
    }
    if (!types.contains(type))
        throw InputError(Text::tr("“%1” is no kind of geometry in GeoJSON.", excerpt(type)));
    const auto [kind, depth] = types.at(type);
    const QJsonValue coordinates = json[u"coordinates"];
    if (coordinates == QJsonArray()) return;
    if (shape.kind != None && shape.kind != kind)
        throw InputError(Text::tr("It mixes points, lines or polygons in one feature."));
    if (depth == 0) shape.parts.emplace_back();
    addCourses(coordinates, depth, shape.parts);
    if (!shape.parts.empty()) shape.kind = kind;
    if (kind == Line && std::ranges::any_of(shape.parts, [](const Course& part) { return part.size() < 2; }))
        throw InputError(Text::tr("A line needs two points or more."));
}

RawEntry entryOf(const QString& name, const QJsonValue& value) {
    if (value.isDouble()) {
        const bool isWhole = value.toInteger(0) == value.toInteger(1);
        return {name, isWhole ? QString::number(value.toInteger()) : plainNumber(value.toDouble()), true};
    }
    if (value.isBool()) return {name, value.toBool() ? "true" : "false"};
    if (value.isArray()) return {name, QJsonDocument(value.toArray()).toJson(QJsonDocument::Compact)};
    if (value.isObject()) return {name, QJsonDocument(value.toObject()).toJson(QJsonDocument::Compact)};
    return {name, value.toString()};
}

void addFeature(const QJsonObject& feature, Layer& layer) {
    RawRow row{std::ssize(layer.shapes) + 1};
    try {
        addGeometry(
            feature.contains(u"geometry") || feature[u"type"] == "Feature" ? feature[u"geometry"] : feature,
            layer.shapes.emplace_back());
    } catch (const InputError& error) {
        throw layer.table.error(row, error.message());
    }
    const QJsonObject properties = feature[u"properties"].toObject();
    row.cells.reserve(properties.size() + 1);
    for (auto member = properties.begin(); member != properties.end(); ++member)
        layer.table.set(row, entryOf(member.key(), *member));
    // GeoPandas puts its count of rows there, which must not outrank a name.
    if (!properties.contains(u"id") && !properties.contains(u"name"))
        layer.table.set(row, entryOf("id", feature[u"id"]));
    layer.table.add(std::move(row));
}

QString systemOf(const QJsonValue& crs) {
    if (crs.isNull() || crs.isUndefined()) return longitudeAndLatitude;
    const QJsonValue about = crs[u"properties"];
    if (about[u"name"].isString()) return about[u"name"].toString();
    return about[u"code"].isDouble() ? "EPSG:" + QString::number(about[u"code"].toInteger())
                                     : crs[u"type"].toString("?");
}

}  // namespace

Layer readGeoJsonLayer(const QByteArray& utf8, const QString& name, QJsonObject& root) {
    const FeatureScanner scanner(utf8, name);
    Layer layer;
    layer.table.origin = name;
    layer.table.isLayer = true;
    const std::vector<JsonPiece>& listed = scanner.features;
    if (!listed.empty() && scanner.roots.size() > 1)
        throw errorIn(
            name,
            Text::tr("It holds several collections, one after another. Save each as a file of its own."));
    root = scanner.parsed(scanner.roots.front(),
                          listed.empty() ? JsonPiece() : JsonPiece{listed.front().start, listed.back().end});
    for (const JsonPiece piece : root.contains(u"features") ? listed : scanner.roots)
        addFeature(scanner.parsed(piece), layer);
    layer.system = systemOf(root.value(u"crs"));
    layer.name = root.value(u"name").toString();
    return layer;
}

}  // namespace flowrel
