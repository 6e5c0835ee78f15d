// A tree over the rows. Each group has an envelope: the greatest demands and the least capacities of its
// rows. A state that serves the envelope serves them all, where more capacity and less demand never harm.
#pragma once

#include "engine/time/timeline.h"

namespace flowrel::time {

class Envelopes {
public:
    using GroupIndex = std::int32_t;
    static constexpr GroupIndex none = -1;
    struct Group {
        std::size_t first = 0;  ///< In `rows`.
        std::size_t end = 0;
        GroupIndex parent = none;
        GroupIndex easier = none;  ///< The harder half follows it.
        std::vector<double> envelope;
    };

    explicit Envelopes(const Timeline& timeline);

    std::vector<Row> rows;
    std::vector<Group> groups;       ///< By depth, the root first.
    std::vector<GroupIndex> leafOf;  ///< By row.
};

}  // namespace flowrel::time
