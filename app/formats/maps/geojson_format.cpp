#include <QJsonArray>

#include "app/formats/geo/map_text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/maps/geojson.h"
#include "app/formats/native/flowrel_format.h"

namespace flowrel {
namespace {

Match sniffGeoJson(InputFile& file) {
    const QByteArray start =
        file.bytes.left(8192).removeIf([](char byte) { return byte <= ' ' || byte > '~'; });
    const auto has = [&](const char* mark) { return start.contains(mark); };
    return start.startsWith('{') &&
                   (has(R"("features":[)") || has(R"("type":"Feature)") || has(R"("coordinates":[)"))
               ? Match::Sure
               : Match::No;
}

/// Our own export names its nodes, and says which properties are the owner's and which are results.
void readOwnFeatures(Layer& layer, const QJsonObject& own, RawNetwork& raw) {
    raw.document = fromFlowrel(own[u"document"].toString().toUtf8(), layer.table.origin);
    raw.isTable = true;
    const QJsonObject attributes = own[u"attributes"].toObject();
    const QJsonArray results = own[u"results"].toArray();
    const int kinds = layer.table.column("feature");
    for (std::size_t i = 0; i < layer.shapes.size(); ++i) {
        const RawRow& feature = layer.table.rows()[i];
        const QString kind = layer.table.text(feature, kinds);
        if (kind == "source" || kind == "hazard") continue;
        const bool isNode = kind.isEmpty() ? layer.shapes[i].kind == Shape::Kind::Point : kind == "node";
        RawTable& table = raw[isNode ? Part::Nodes : Part::Arcs];
        table.isLayer = true;
        RawRow row{feature.line};
        Properties properties;
        for (const RawCell& cell : feature.cells) {
            const QString& name = layer.table.columns()[cell.column];
            if (!isNode && attributes.contains(name)) {
                properties[toStd(attributes[name].toString())] = toStd(cell.text);
            } else if (cell.column != kinds && !results.contains(name)) {
                table.set(row, {name, cell.text, cell.plain});
            }
        }
        table.set(row, {"properties", propertiesText(properties)});
        if (raw.document->geography && !layer.shapes[i].parts.empty()) {
            const Course& course = layer.shapes[i].parts.front();
            if (isNode) table.set(row, {"location", courseText(course)});
            if (!isNode && course.size() > 2)
                table.set(row, {"bends", courseText({course.begin() + 1, course.end() - 1})});
        }
        table.add(std::move(row));
    }
}

void readGeoJson(InputFile& file, RawNetwork& raw) {
    const bool isUtf8 = file.options.encoding.isEmpty() && !file.bytes.left(4).contains('\0') &&
                        QByteArrayView(file.bytes).isValidUtf8();
    QJsonObject root;
    Layer layer = readGeoJsonLayer(isUtf8 ? file.bytes : file.text().text.toUtf8(), file.name, root);
    const QJsonValue own = root.value(u"flowrel");
    if (own.isObject() && !file.options.wantsLayers) return readOwnFeatures(layer, own.toObject(), raw);
    raw.layers.push_back(std::move(layer));
}

}  // namespace

FormatSpec geoJsonFormat() {
    return {.name = Text::verbatim("GeoJSON"),
            .suffixes = {"geojson", "json", "geojsonl"},
            .sniff = sniffGeoJson,
            .read = readGeoJson,
            .write = [](const Network& network, std::optional<QChar>) { return toGeoJson(network); },
            .hasLayers = true};
}

}  // namespace flowrel
