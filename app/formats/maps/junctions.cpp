#include "app/formats/maps/junctions.h"

#include <algorithm>

namespace flowrel {
namespace {

Location endOf(const MapLine& line, int side) {
    return side == 0 ? line.course.front() : line.course.back();
}

Course endsOfLines(const std::vector<MapLine>& lines) {
    Course ends;
    for (const MapLine& line : lines) {
        if (!line.course.empty()) ends.insert(ends.end(), {line.course.front(), line.course.back()});
    }
    return ends;
}

}  // namespace

Junctions::Junctions(std::vector<MapLine> mapLines, Surface surface, double tolerance)
    : lines(std::move(mapLines)),
      tolerance(tolerance),
      plane_({middleOf(endsOfLines(lines), surface.planeMetres.has_value()), 1,
              surface.planeMetres.has_value(), surface.planeMetres}) {
    indexEnds();
    joinByNames();
    joinByPosition();
}

void Junctions::indexEnds() {
    spots_ = endsOfLines(lines);
    std::sort(spots_.begin(), spots_.end());
    spots_.erase(std::unique(spots_.begin(), spots_.end()), spots_.end());
    for (const Location spot : spots_) spotsInPlane_.push_back({inPlane(spot), inPlane(spot)});
    junctionOfSpot_.assign(spots_.size(), -1);
    index_.emplace(spotsInPlane_);
}

double Junctions::metresBetween(Location first, Location second) const {
    const Point place = inPlane(first);
    return first == second ? 0 : Segment{place, place}.distanceTo(inPlane(second)) * metresPerUnit(place);
}

void Junctions::orient(MapLine& line) const {
    const auto strayWith = [&](int firstSide) {
        double sum = 0;
        for (const int side : {0, 1}) {
            const int known = byName_.value(line.names[side], -1);
            if (known < 0) continue;
            if (const auto location = all[known].location)
                sum += metresBetween(*location, endOf(line, side ^ firstSide));
        }
        return sum;
    };
    if (!line.course.empty() && strayWith(1) < strayWith(0)) std::ranges::reverse(line.course);
}

void Junctions::joinByNames() {
    for (MapLine& line : lines) {
        orient(line);
        for (const int side : {0, 1}) {
            const QString& name = line.names[side];
            if (name.isEmpty()) continue;
            const int junction = line.ends[side] =
                byName_.contains(name) ? byName_.value(name) : add(name, {});
            ++all[junction].degree;
            if (line.course.empty()) continue;
            if (!all[junction].location) all[junction].location = endOf(line, side);
            junctionOfSpot_[std::ranges::lower_bound(spots_, endOf(line, side), std::less<>()) -
                            spots_.begin()] = junction;
        }
    }
}

std::vector<int> Junctions::clustersOfSpots() const {
    // Each spot leaves the index once it is reached, so a crowd of them takes no longer than a row.
    SegmentIndex left(spotsInPlane_);
    std::vector<int> clusters(spots_.size(), -1);
    for (int seed = 0; seed < std::ssize(spots_); ++seed) {
        if (clusters[seed] >= 0) continue;
        clusters[seed] = seed;
        for (std::vector<std::size_t> open{static_cast<std::size_t>(seed)}; !open.empty();) {
            const Segment& spot = spotsInPlane_[open.back()];
            open.pop_back();
            const double reach = tolerance / metresPerUnit(spot.start);
            for (const std::size_t other : left.near(spot, reach)) {
                if (clusters[other] >= 0 || spot.distanceTo(spotsInPlane_[other].start) > reach) continue;
                clusters[other] = seed;
                left.remove(spotsInPlane_[other], other);
                open.push_back(other);
            }
        }
    }
    return clusters;
}

void Junctions::joinByPosition() {
    if (std::ranges::none_of(
            lines, [](const MapLine& line) { return line.names[0].isEmpty() || line.names[1].isEmpty(); }))
        return;
    const std::vector<int> clusters = clustersOfSpots();
    std::vector<int> ofCluster(spots_.size(), -1);
    for (std::size_t spot = 0; spot < spots_.size(); ++spot)
        ofCluster[clusters[spot]] = std::max(ofCluster[clusters[spot]], junctionOfSpot_[spot]);
    for (MapLine& line : lines) {
        for (const int side : {0, 1}) {
            if (!line.names[side].isEmpty()) continue;
            const auto spot =
                std::ranges::lower_bound(spots_, endOf(line, side), std::less<>()) - spots_.begin();
            int& shared = ofCluster[clusters[spot]];
            if (shared < 0) shared = add({}, spots_[spot]);
            if (junctionOfSpot_[spot] < 0) junctionOfSpot_[spot] = shared;
            ++all[line.ends[side] = junctionOfSpot_[spot]].degree;
        }
    }
}

std::optional<int> Junctions::find(const QString& name, std::optional<Location> location,
                                   double reach) const {
    if (byName_.contains(name)) return byName_.value(name);
    if (!location || !index_) return {};
    const Point place = inPlane(*location);
    double least = reach / metresPerUnit(place);
    std::optional<int> nearest;
    for (const std::size_t spot : index_->near({place, place}, least)) {
        const double distance = spotsInPlane_[spot].distanceTo(place);
        if (distance <= least) std::tie(least, nearest) = std::pair(distance, junctionOfSpot_[spot]);
    }
    return nearest;
}

int Junctions::add(const QString& name, std::optional<Location> location) {
    all.push_back({{}, location});
    const int number = static_cast<int>(all.size()) - 1;
    christen(number, name);
    return number;
}

void Junctions::christen(int junction, const QString& name) {
    if (name.isEmpty() || !all[junction].name.isEmpty() || byName_.contains(name)) return;
    all[junction].name = name;
    byName_[name] = junction;
}

void Junctions::finish() {
    // Points may have moved the junctions since.
    for (MapLine& line : lines) {
        if (!line.names[0].isEmpty() && !line.names[1].isEmpty()) orient(line);
    }
    int number = 0;
    for (int junction = 0; junction < std::ssize(all); ++junction) {
        while (all[junction].name.isEmpty()) christen(junction, u'n' + QString::number(++number));
    }
}

}  // namespace flowrel
