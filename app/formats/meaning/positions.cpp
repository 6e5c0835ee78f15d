#include <algorithm>
#include <cmath>
#include <numbers>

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

/// Equirectangular, true to scale at the middle latitude.
void project(const std::vector<Point*>& points) {
    // A network across the Pacific is narrower with the map cut at Greenwich.
    const double width = Extent(points, &Point::x).size();
    for (Point* point : points) point->x += point->x < 0 ? 360 : 0;
    if (Extent(points, &Point::x).size() > 0.7 * width) {
        for (Point* point : points) point->x -= point->x > 180 ? 360 : 0;
    }
    const Extent latitudes(points, &Point::y);
    const double middle = (latitudes.low + latitudes.high) / 2 * std::numbers::pi / 180;
    for (Point* point : points) point->x *= std::max(0.1, std::cos(middle));
}

}  // namespace

void fitPositions(std::vector<Node>& nodes, Axes axes) {
    std::vector<Point*> points;
    for (Node& node : nodes) {
        if (node.position) points.push_back(&*node.position);
    }
    if (points.empty()) return;
    if (axes == Axes::Geographic) project(points);
    if (axes != Axes::Drawing) {
        for (Point* point : points) point->y = 0 - point->y;
    }

    const Extent across(points, &Point::x);
    const Extent down(points, &Point::y);
    const double size = std::max(across.size(), down.size());
    const double handy = 260 * std::sqrt(static_cast<double>(points.size()));
    const bool isDrawn = axes != Axes::Geographic && size > handy / 6 && size < handy * 50;
    if (isDrawn || size < 1e-12) return;
    const auto place = [&](double offset) { return std::round(offset / size * handy * 10) / 10; };
    for (Point* point : points) *point = {place(point->x - across.low), place(point->y - down.low)};
}

}  // namespace flowrel
