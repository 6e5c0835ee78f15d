#include <algorithm>
#include <cmath>

#include "app/formats/geo/projection.h"
#include "app/formats/meaning/import_parts.h"

namespace flowrel {
namespace {

struct Extent {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;

    Extent(const std::vector<Point*>& points, double Point::*axis) {
        for (const Point* point : points) {
            low = std::min(low, point->*axis);
            high = std::max(high, point->*axis);
        }
    }
    [[nodiscard]] double size() const { return high - low; }
};

double sizeOf(const std::vector<Point*>& points) {
    return std::max(Extent(points, &Point::x).size(), Extent(points, &Point::y).size());
}

double handySize(const std::vector<Point*>& points) {
    return 260 * std::sqrt(static_cast<double>(points.size()));
}

void fitDrawing(const std::vector<Point*>& points) {
    const Point corner{Extent(points, &Point::x).low, Extent(points, &Point::y).low};
    const double size = sizeOf(points);
    const double handy = handySize(points);
    if ((size > handy / 6 && size < handy * 50) || size < 1e-12) return;
    const auto place = [&](double offset) { return std::round(offset / size * handy * 10) / 10; };
    for (Point* point : points) *point = {place(point->x - corner.x), place(point->y - corner.y)};
}

Geography projectPoints(const std::vector<Point*>& points, const Course& locations, Geography geography) {
    geography.centre = middleOf(locations, geography.isPlane);
    const Projection projection(geography);
    for (std::size_t i = 0; i < points.size(); ++i) *points[i] = projection.toDrawing(locations[i]);
    if (const double size = sizeOf(points); size > 1e-12) geography.scale = handySize(points) / size;
    const auto place = [&](double offset) { return std::round(offset * geography.scale * 1000) / 1000; };
    for (Point* point : points) *point = {place(point->x), place(point->y)};
    return geography;
}

}  // namespace

void fitPositions(Network& network, Axes axes, const RawNetwork& raw, Notes& notes) {
    std::vector<Point*> points;
    Course locations;
    for (Node& node : network.nodes) {
        if (!node.position) continue;
        points.push_back(&*node.position);
        locations.push_back({node.position->x, node.position->y});
    }
    // One of our own exports of a map is drawn already.
    if (points.empty() || network.geography) return;
    if (axes == Axes::Geographic && !std::ranges::all_of(locations, isOnEarth)) {
        notes.add(
            Text::tr("Some longitudes or latitudes are out of range, and may be swapped. They were drawn as "
                     "plain x and y."));
        axes = Axes::YUpwards;
    }
    if (axes == Axes::Geographic || axes == Axes::Plane) {
        for (Node& node : network.nodes) {
            if (node.position) node.location = Location{node.position->x, node.position->y};
        }
        network.geography = projectPoints(
            points, locations,
            {.isPlane = axes == Axes::Plane,
             .metresPerUnit = axes == Axes::Plane && raw.map ? raw.map->metresPerUnit : std::nullopt});
        return;
    }
    for (Point* point : points) point->y = axes == Axes::Drawing ? point->y : 0 - point->y;
    fitDrawing(points);
}

}  // namespace flowrel
