// Between locations and the drawing. The earth is drawn in Mercator's projection of the WGS 84 ellipsoid,
// which keeps angles and has north at the top. It needs no library, so that a file with latitudes opens as
// fast as any other.
#pragma once

#include <span>

#include "flowrel/network.h"

namespace flowrel {

class Projection {
public:
    explicit Projection(const Geography& geography);

    [[nodiscard]] Point toDrawing(Location location) const;
    [[nodiscard]] Location toLocation(Point point) const;
    /// What a unit of the drawing measures there. None on a plane of unknown units.
    [[nodiscard]] std::optional<double> metresPerUnit(Point point) const;
    [[nodiscard]] bool isPlane() const { return geography_.isPlane; }

private:
    Geography geography_;
    double centreHeight_;
};

/// None unless the drawing shows the network's locations.
std::optional<Projection> shownProjection(const Network& network);

/// The middle of some locations, also across the Pacific.
Location middleOf(std::span<const Location> locations, bool isPlane);

bool isOnEarth(Location location);

}  // namespace flowrel
