#include "app/formats/geo/locate.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>

#include "app/formats/geo/proj_library.h"
#include "app/formats/geo/projection.h"
#include "app/formats/io/file_io.h"
#include "app/formats/raw/question.h"

namespace flowrel {
namespace {

Location swapped(Location location) {
    return {location.north, location.east};
}

/// The first that fails the test.
template <typename Test>
std::optional<Location> strayAmong(const std::vector<Course*>& courses, const Test& test) {
    for (const Course* course : courses) {
        if (const auto stray = std::ranges::find_if_not(*course, test); stray != course->end()) return *stray;
    }
    return {};
}

Question whichSystem(const QString& origin, const Message& cause, bool mayBeDegrees) {
    std::vector<Question::Answer> answers{{Text::tr("They are metres on a plane"), {.crs = "metres"}},
                                          {Text::tr("They are feet on a plane"), {.crs = "feet"}}};
    if (mayBeDegrees)
        answers.insert(answers.begin(), {Text::tr("They are longitude and latitude"), {.crs = "EPSG:4326"}});
    return {errorIn(origin, Text::tr("%1 Name the coordinate system by its code, such as EPSG:25832, or as "
                                     "“metres” or “feet” (--crs NAME).",
                                     cause)),
            answers};
}

Question areAxesSwapped(const QString& origin, Location stray) {
    return {errorIn(origin, Text::tr("The axes look swapped: (%1, %2) fits the coordinate system only with "
                                     "north first. Swap them back (--swap-axes).",
                                     stray.east, stray.north)),
            {{Text::tr("Swap the axes"), {.swapsAxes = true}}}};
}

void requireDegrees(const std::vector<Course*>& courses, const QString& origin) {
    const std::optional<Location> stray = strayAmong(courses, isOnEarth);
    if (!stray) return;
    if (!strayAmong(courses,
                    [](Location one) { return std::abs(one.north) <= 180 && std::abs(one.east) <= 90; }))
        throw areAxesSwapped(origin, *stray);
    throw whichSystem(origin, Text::tr("(%1, %2) is no longitude and latitude.", stray->east, stray->north),
                      false);
}

void moveToEarth(const std::vector<Course*>& courses, const CoordinateSystem& system, const QString& origin,
                 Notes& notes) {
    const auto fits = [&](Location one) {
        const std::optional<Location> onEarth = system.toEarth(one);
        return onEarth && system.covers(*onEarth);
    };
    if (const auto first = strayAmong(courses, [](Location) { return false; }); first && !fits(*first)) {
        if (fits(swapped(*first))) throw areAxesSwapped(origin, *first);
        notes.doubt(Text::tr(
            "%1 lies outside the area that its coordinate system is meant for, so lengths may be wrong.",
            toStd(origin)));
    }
    if (!system.isInDegrees && !strayAmong(courses, isOnEarth))
        notes.doubt(
            Text::tr("The coordinates of %1 look like degrees, but its coordinate system is a projected one.",
                     toStd(origin)));
    for (Course* course : courses) {
        for (Location& location : *course) {
            const std::optional<Location> onEarth = system.toEarth(location);
            if (!onEarth)
                throw whichSystem(origin,
                                  Text::tr("(%1, %2) has no place in the coordinate system “%3”.",
                                           location.east, location.north, excerpt(system.name)),
                                  false);
            location = *onEarth;
        }
    }
}

}  // namespace

double Surface::lengthOf(const Course& course) const {
    if (!planeMetres) return lengthOnEarth(course);
    double sum = 0;
    for (std::size_t i = 1; i < course.size(); ++i)
        sum += std::hypot(course[i].east - course[i - 1].east, course[i].north - course[i - 1].north);
    return sum * *planeMetres;
}

Surface locate(const std::vector<Course*>& courses, const QString& system, const QString& origin,
               const ImportOptions& options, Notes& notes) {
    constexpr double farthest = 1e12;
    if (const auto stray = strayAmong(courses, [](Location one) {
            return std::abs(one.east) < farthest && std::abs(one.north) < farthest;
        }))
        throw errorIn(origin, Text::tr("(%1, %2) is no place on any map.", stray->east, stray->north));
    if (options.swapsAxes) {
        for (Course* course : courses) std::ranges::transform(*course, course->begin(), swapped);
        notes.add(Text::tr("The axes were swapped, as asked."));
    }
    const QString definition = (options.crs.isEmpty() ? system : options.crs).trimmed();
    if (definition.isEmpty())
        throw whichSystem(origin, Text::tr("Its coordinate system is unknown, since it has no .prj file."),
                          !strayAmong(courses, isOnEarth));
    static const std::map<QString, double> planes{{"metres", 1}, {"meters", 1}, {"feet", 0.3048}};
    if (const auto plane = planes.find(definition.toLower()); plane != planes.end()) {
        notes.add(Text::tr("Coordinates were taken to be on a plane, in units of %1 m.", plane->second));
        return {plane->second};
    }
    static const QRegularExpression usual(R"((?:CRS:?84|EPSG:[\d.]*:?\b4326)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    if (definition.contains(usual)) {
        requireDegrees(courses, origin);
        return {};
    }
    const std::optional<CoordinateSystem> known = CoordinateSystem::named(definition);
    if (!known)
        throw whichSystem(origin, Text::tr("The coordinate system “%1” is unknown.", excerpt(definition)),
                          !strayAmong(courses, isOnEarth));
    notes.add(Text::tr("%1 is in the coordinate system “%2”.", toStd(origin), toStd(known->name)),
              NoteKind::Used);
    if (known->localMetres) return {known->localMetres};
    if (known->isInDegrees) requireDegrees(courses, origin);
    moveToEarth(courses, *known, origin, notes);
    return {};
}

Surface locate(Layer& layer, const ImportOptions& options, Notes& notes) {
    std::vector<Course*> courses;
    for (Shape& shape : layer.shapes) {
        for (Course& part : shape.parts) courses.push_back(&part);
    }
    return locate(courses, layer.system, layer.table.origin, options, notes);
}

}  // namespace flowrel
