#include "app/formats/geo/projection.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace flowrel {
namespace {

constexpr double equatorRadius = 6378137;
constexpr double eccentricity = 0.0818191908426215;
constexpr double oneDegree = std::numbers::pi / 180;

/// The isometric latitude. The poles would be infinitely far.
double heightOf(double latitude) {
    const double sine = std::sin(std::clamp(latitude, -89.9, 89.9) * oneDegree);
    return std::atanh(sine) - eccentricity * std::atanh(eccentricity * sine);
}

double latitudeAt(double height, int rounds) {
    // Each round gains more than two digits.
    double angle = 0;
    for (int round = 0; round < rounds; ++round)
        angle = std::atan(std::sinh(height + eccentricity * std::atanh(eccentricity * std::sin(angle))));
    return angle / oneDegree;
}

}  // namespace

Projection::Projection(const Geography& geography)
    : geography_(geography), centreHeight_(heightOf(geography.centre.north)) {
    if (!std::isnormal(geography_.scale) || geography_.scale < 0) geography_.scale = 1;
}

Point Projection::toDrawing(Location location) const {
    const double east = location.east - geography_.centre.east;
    if (geography_.isPlane)
        return {east * geography_.scale, (geography_.centre.north - location.north) * geography_.scale};
    const double radius = equatorRadius * geography_.scale;
    return {std::remainder(east, 360) * oneDegree * radius,
            (centreHeight_ - heightOf(location.north)) * radius};
}

Location Projection::toLocation(Point point) const {
    if (geography_.isPlane)
        return {geography_.centre.east + point.x / geography_.scale,
                geography_.centre.north - point.y / geography_.scale};
    const double radius = equatorRadius * geography_.scale;
    return {std::remainder(geography_.centre.east + point.x / radius / oneDegree, 360),
            latitudeAt(centreHeight_ - point.y / radius, 8)};
}

std::optional<double> Projection::metresPerUnit(Point point) const {
    if (geography_.isPlane)
        return geography_.metresPerUnit ? std::optional(*geography_.metresPerUnit / geography_.scale)
                                        : std::nullopt;
    const double angle =
        latitudeAt(centreHeight_ - point.y / (equatorRadius * geography_.scale), 3) * oneDegree;
    return std::cos(angle) / std::sqrt(1 - std::pow(eccentricity * std::sin(angle), 2)) / geography_.scale;
}

std::optional<Projection> shownProjection(const Network& network) {
    if (!network.geography || network.geography->isSchematic) return {};
    return Projection(*network.geography);
}

Location middleOf(std::span<const Location> locations, bool isPlane) {
    if (locations.empty()) return {};
    const auto extent = [&](const auto& measure) {
        const auto [low, high] = std::ranges::minmax(locations, {}, measure);
        return std::pair((measure(low) + measure(high)) / 2, measure(high) - measure(low));
    };
    const auto [east, width] = extent([](Location one) { return one.east; });
    const auto [beyond, widthBeyond] =
        extent([](Location one) { return one.east < 0 ? one.east + 360 : one.east; });
    return {!isPlane && widthBeyond < 0.7 * width ? std::remainder(beyond, 360) : east,
            extent([](Location one) { return one.north; }).first};
}

bool isOnEarth(Location location) {
    return location.east >= -180 && location.east <= 360 && std::abs(location.north) <= 90;
}

}  // namespace flowrel
