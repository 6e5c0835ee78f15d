// GeoJSON (RFC 7946), with the "crs" member of its earlier form.
#pragma once

#include <QJsonObject>

#include "app/formats/raw/format_spec.h"

namespace flowrel {

/// `root` gets the members beside the features.
Layer readGeoJsonLayer(const QByteArray& utf8, const QString& name, QJsonObject& root);

/// Figures for the features, each as its name and its value in JSON.
struct FeatureResults {
    using Members = std::vector<std::pair<std::string, std::string>>;

    std::map<ComponentRef, Members> components;
    std::map<NodeId, Members> sinks;
};

/// Nodes are points, arcs are lines, and hazard areas are polygons. With results, sources that can fail have
/// points of their own.
QByteArray toGeoJson(const Network& network, const FeatureResults& results = {});

/// Why a GIS will not show all of it in its true place, if that is so.
std::optional<Message> caveatOfGeoJson(const Network& network);

}  // namespace flowrel
