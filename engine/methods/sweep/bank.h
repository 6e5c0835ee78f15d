#pragma once

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "engine/methods/flow_mass.h"

namespace flowrel::methods::sweep {

/// One thread's share of a FlowMass, quick to add to. Flows below the range are lumped together.
class Bank {
public:
    explicit Bank(LevelRange levels)
        : floor_(levels.low - 1),
          near_(static_cast<std::size_t>(std::min<Level>(levels.high - floor_ + 1, 1024))) {}

    void settle(Level flow, Probability probability) { at(flow).settled += probability; }
    void leaveOpen(Level least, Level most, Probability probability) {
        at(least).asLeast += probability;
        at(most).asMost += probability;
        hasOpen_ = true;
    }

    [[nodiscard]] bool hasOpen() const { return hasOpen_; }

    void addTo(FlowMass& mass) const {
        const auto add = [&](Level level, const Entry& entry) {
            if (entry.settled.value() > 0) mass.add(level, entry.settled.value());
            if (entry.asLeast.value() > 0) mass.addLeast(level, entry.asLeast.value());
            if (entry.asMost.value() > 0) mass.addMost(level, entry.asMost.value());
        };
        for (std::size_t i = 0; i < near_.size(); ++i) add(floor_ + static_cast<Level>(i), near_[i]);
        for (const auto& entry : far_) add(entry.first, entry.second);
    }

private:
    struct Entry {
        Sum settled;
        Sum asLeast;
        Sum asMost;
    };

    Entry& at(Level level) {
        const auto index = static_cast<std::size_t>(std::max(level, floor_) - floor_);
        return index < near_.size() ? near_[index] : far_[level];
    }

    Level floor_;
    std::vector<Entry> near_;
    std::unordered_map<Level, Entry> far_;
    bool hasOpen_ = false;
};

}  // namespace flowrel::methods::sweep
