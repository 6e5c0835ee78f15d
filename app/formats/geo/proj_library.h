// PROJ, which is loaded when it is first needed. Everything here throws InputError if it is not installed.
#pragma once

#include <QString>
#include <memory>

#include "flowrel/network.h"

namespace flowrel {

class CoordinateSystem {
public:
    /// By a code such as EPSG:3547, WKT, or a string of PROJ's. None if PROJ does not know it.
    static std::optional<CoordinateSystem> named(const QString& definition);

    /// From easting and northing, or longitude and latitude, in that order. None where it has no place on
    /// earth.
    [[nodiscard]] std::optional<Location> toEarth(Location location) const;
    /// Whether a longitude and latitude are near where it is meant for. True if it does not say.
    [[nodiscard]] bool covers(Location location) const;

    QString name;
    bool isInDegrees = false;
    std::optional<double> localMetres;  ///< The unit of a local plane, which is not tied to the earth.

private:
    struct Handles;
    std::shared_ptr<Handles> handles_;
};

/// In metres, along the geodesics of the WGS 84 ellipsoid.
double lengthOnEarth(const Course& course);

}  // namespace flowrel
