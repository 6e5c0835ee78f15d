// Finding what lies near a place in a plane, by Boost.Geometry's R-tree.
#pragma once

#include <functional>
#include <memory>

#include "flowrel/network.h"

namespace flowrel {

/// A point is a segment with equal ends.
struct Segment {
    Point start;
    Point end;

    [[nodiscard]] double distanceTo(Point point) const;
    [[nodiscard]] bool meets(const Segment& other) const;
};

class SegmentIndex {
public:
    explicit SegmentIndex(const std::vector<Segment>& segments);
    SegmentIndex(const SegmentIndex&) = delete;
    SegmentIndex& operator=(const SegmentIndex&) = delete;
    ~SegmentIndex();

    /// The numbers of those whose boxes come within `reach` of this one's.
    [[nodiscard]] std::vector<std::size_t> near(const Segment& segment, double reach) const;
    void remove(const Segment& segment, std::size_t number);

private:
    struct Tree;
    std::unique_ptr<Tree> tree_;
};

}  // namespace flowrel
