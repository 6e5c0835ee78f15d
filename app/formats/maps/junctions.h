// Where the lines of a map meet. It knows no tables.
#pragma once

#include <QHash>

#include "app/formats/geo/locate.h"
#include "app/formats/geo/projection.h"
#include "app/formats/geo/segment_index.h"

namespace flowrel {

struct MapLine {
    Course course;                 ///< Empty if it has none, but both names.
    std::array<QString, 2> names;  ///< Of its ends, where they have any.
    std::array<int, 2> ends{};     ///< The numbers of their junctions.
};

struct Junction {
    QString name;
    std::optional<Location> location;
    int degree = 0;
};

class Junctions {
public:
    /// Ends meet if they have the same name. One that has none meets all within `tolerance` metres, and what
    /// those meet.
    Junctions(std::vector<MapLine> lines, Surface surface, double tolerance);

    /// The junction of that name, or else the one with the nearest end within `reach` metres.
    [[nodiscard]] std::optional<int> find(const QString& name, std::optional<Location> location,
                                          double reach) const;
    int add(const QString& name, std::optional<Location> location);
    /// Keeps a name that it has, and refuses one that is taken.
    void christen(int junction, const QString& name);
    /// Numbers those that have no name, and turns each line to run from its first end to its second.
    void finish();

    /// In a plane that keeps angles.
    [[nodiscard]] Point inPlane(Location location) const { return plane_.toDrawing(location); }
    [[nodiscard]] double metresPerUnit(Point point) const { return plane_.metresPerUnit(point).value_or(1); }
    [[nodiscard]] double metresBetween(Location first, Location second) const;

    std::vector<MapLine> lines;
    std::vector<Junction> all;
    const double tolerance;

private:
    void indexEnds();
    [[nodiscard]] std::vector<int> clustersOfSpots() const;
    void joinByNames();
    void joinByPosition();
    void orient(MapLine& line) const;

    Projection plane_;
    QHash<QString, int> byName_;
    Course spots_;  ///< The different places of ends, in order.
    std::vector<Segment> spotsInPlane_;
    std::vector<int> junctionOfSpot_;
    std::optional<SegmentIndex> index_;
};

}  // namespace flowrel
