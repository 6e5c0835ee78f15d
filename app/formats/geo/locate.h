// From a file's coordinates to locations.
#pragma once

#include "app/formats/raw/raw_network.h"

namespace flowrel {

/// What locations lie on.
struct Surface {
    std::optional<double> planeMetres;  ///< The unit of a plane. None: the earth.

    /// In metres.
    [[nodiscard]] double lengthOf(const Course& course) const;
    bool operator==(const Surface&) const = default;
};

/// Turns the coordinates into longitudes and latitudes, unless they are on a local plane. `system` is the
/// file's own, which the options override. Throws InputError or a Question if they do not fit it.
Surface locate(const std::vector<Course*>& courses, const QString& system, const QString& origin,
               const ImportOptions& options, Notes& notes);
Surface locate(Layer& layer, const ImportOptions& options, Notes& notes);

/// What GeoJSON is in unless it says otherwise.
inline const QString longitudeAndLatitude = "OGC:CRS84";

}  // namespace flowrel
