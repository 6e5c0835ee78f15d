#include "app/formats/geo/segment_index.h"

// Boost 1.74's own headers include some that it has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <algorithm>
#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/algorithms/equals.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <cmath>

namespace flowrel {

struct SegmentIndex::Tree {
    using Box =
        boost::geometry::model::box<boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>>;
    using Entry = std::pair<Box, std::size_t>;

    static Box boxOf(const Segment& one, double margin = 0) {
        return {{std::min(one.start.x, one.end.x) - margin, std::min(one.start.y, one.end.y) - margin},
                {std::max(one.start.x, one.end.x) + margin, std::max(one.start.y, one.end.y) + margin}};
    }

    boost::geometry::index::rtree<Entry, boost::geometry::index::linear<16, 2>> entries;
};

double Segment::distanceTo(Point point) const {
    const Point along{end.x - start.x, end.y - start.y};
    const Point offset{point.x - start.x, point.y - start.y};
    const double squared = along.x * along.x + along.y * along.y;
    const double share =
        squared > 0 ? std::clamp((offset.x * along.x + offset.y * along.y) / squared, 0.0, 1.0) : 0;
    return std::hypot(offset.x - share * along.x, offset.y - share * along.y);
}

bool Segment::meets(const Segment& other) const {
    const auto parts = [](const Segment& line, const Segment& ends) {
        const auto isLeft = [&](Point point) {
            return (line.end.x - line.start.x) * (point.y - line.start.y) >
                   (line.end.y - line.start.y) * (point.x - line.start.x);
        };
        return isLeft(ends.start) != isLeft(ends.end);
    };
    constexpr double rounding = 1e-6;
    return (parts(*this, other) && parts(other, *this)) ||
           std::min({distanceTo(other.start), distanceTo(other.end), other.distanceTo(start),
                     other.distanceTo(end)}) < rounding;
}

SegmentIndex::SegmentIndex(const std::vector<Segment>& segments) {
    std::vector<Tree::Entry> entries;
    entries.reserve(segments.size());
    for (const Segment& segment : segments) entries.emplace_back(Tree::boxOf(segment), entries.size());
    tree_ = std::make_unique<Tree>(Tree{decltype(Tree::entries)(entries)});
}

SegmentIndex::~SegmentIndex() = default;

std::vector<std::size_t> SegmentIndex::near(const Segment& segment, double reach) const {
    std::vector<std::size_t> found;
    tree_->entries.query(boost::geometry::index::intersects(Tree::boxOf(segment, reach)),
                         boost::make_function_output_iterator(
                             [&](const Tree::Entry& entry) { found.push_back(entry.second); }));
    return found;
}

void SegmentIndex::remove(const Segment& segment, std::size_t number) {
    tree_->entries.remove({Tree::boxOf(segment), number});
}

}  // namespace flowrel
