#include "app/formats/geo/proj_library.h"

#include <geodesic.h>
#include <proj.h>
#include <QLibrary>
#include <cmath>

#include "app/formats/geo/projection.h"
#include "app/formats/io/file_io.h"

// The function of that name, with its own type.
#define FLOWREL_PROJ(function)                                                                      \
    [] {                                                                                            \
        static const auto found = reinterpret_cast<decltype(&(function))>(projFunction(#function)); \
        return found;                                                                               \
    }()

namespace flowrel {

static QFunctionPointer projFunction(const char* name) {
    if (const QFunctionPointer found = QLibrary::resolve("proj", FLOWREL_PROJ_SOVERSION, name)) return found;
    throw InputError(
        Text::tr("Maps need the library PROJ. Install Debian's package libproj%1.", FLOWREL_PROJ_SOVERSION));
}

struct CoordinateSystem::Handles {
    using Object = std::unique_ptr<PJ, PJ* (*)(PJ*)>;
    static Object own(PJ* object) { return {object, FLOWREL_PROJ(proj_destroy)}; }

    std::unique_ptr<PJ_CONTEXT, PJ_CONTEXT* (*)(PJ_CONTEXT*)> context{FLOWREL_PROJ(proj_context_create)(),
                                                                      FLOWREL_PROJ(proj_context_destroy)};
    Object system = own(nullptr);
    Object toEarth = own(nullptr);
};

std::optional<CoordinateSystem> CoordinateSystem::named(const QString& definition) {
    // PROJ would take any other text for a part of some name.
    const bool isProjString = definition.startsWith(u'+');
    if (!isProjString && !definition.contains(u':') && !definition.contains(u'[')) return {};
    CoordinateSystem made;
    Handles& handles = *(made.handles_ = std::make_shared<Handles>());
    PJ_CONTEXT* context = handles.context.get();
    FLOWREL_PROJ(proj_log_level)(context, PJ_LOG_NONE);
    FLOWREL_PROJ(proj_log_func)(context, nullptr, [](void*, int, const char*) {});
    FLOWREL_PROJ(proj_context_set_enable_network)(context, 0);
    const auto create = [&](const QString& text) {
        return Handles::own(FLOWREL_PROJ(proj_create)(context, qUtf8Printable(text)));
    };
    handles.system = create(isProjString ? definition + " +type=crs" : definition);
    const PJ* system = handles.system.get();
    if (system == nullptr || FLOWREL_PROJ(proj_is_crs)(system) == 0) return {};
    made.name = FLOWREL_PROJ(proj_get_name)(system);
    const PJ_TYPE type = FLOWREL_PROJ(proj_get_type)(system);
    made.isInDegrees = type == PJ_TYPE_GEOGRAPHIC_2D_CRS || type == PJ_TYPE_GEOGRAPHIC_3D_CRS;
    if (type == PJ_TYPE_ENGINEERING_CRS) {
        const auto axes = Handles::own(FLOWREL_PROJ(proj_crs_get_coordinate_system)(context, system));
        double metres = 0;
        FLOWREL_PROJ(proj_cs_get_axis_info)
        (context, axes.get(), 0, nullptr, nullptr, nullptr, &metres, nullptr, nullptr, nullptr);
        made.localMetres = metres;
        return metres > 0 ? std::optional(made) : std::nullopt;
    }
    const auto change = Handles::own(FLOWREL_PROJ(proj_create_crs_to_crs_from_pj)(
        context, system, create("EPSG:4326").get(), nullptr, nullptr));
    if (change)
        handles.toEarth = Handles::own(FLOWREL_PROJ(proj_normalize_for_visualization)(context, change.get()));
    return handles.toEarth ? std::optional(made) : std::nullopt;
}

std::optional<Location> CoordinateSystem::toEarth(Location location) const {
    const PJ_COORD found =
        FLOWREL_PROJ(proj_trans)(handles_->toEarth.get(), PJ_FWD,
                                 FLOWREL_PROJ(proj_coord)(location.east, location.north, 0, HUGE_VAL));
    const Location onEarth{found.xy.x, found.xy.y};
    return isOnEarth(onEarth) ? std::optional(onEarth) : std::nullopt;
}

bool CoordinateSystem::covers(Location location) const {
    Location low;
    Location high;
    const int isKnown =
        FLOWREL_PROJ(proj_get_area_of_use)(handles_->context.get(), handles_->system.get(), &low.east,
                                           &low.north, &high.east, &high.north, nullptr);
    if (isKnown == 0 || !isOnEarth(low)) return true;
    // Owners often stretch one zone over their whole area.
    constexpr double margin = 4;
    const double width = high.east - low.east + (high.east < low.east ? 360 : 0);
    return std::abs(std::remainder(location.east - low.east - width / 2, 360)) <= width / 2 + 2 * margin &&
           location.north >= low.north - margin && location.north <= high.north + margin;
}

double lengthOnEarth(const Course& course) {
    static const geod_geodesic earth = [] {
        geod_geodesic ellipsoid{};
        FLOWREL_PROJ(geod_init)(&ellipsoid, 6378137, 1 / 298.257223563);
        return ellipsoid;
    }();
    double sum = 0;
    for (std::size_t i = 1; i < course.size(); ++i) {
        double metres = 0;
        FLOWREL_PROJ(geod_inverse)
        (&earth, course[i - 1].north, course[i - 1].east, course[i].north, course[i].east, &metres, nullptr,
         nullptr);
        sum += metres;
    }
    return sum;
}

}  // namespace flowrel
