// A component's states in the terms of a data sheet: rating, availability, faults a year and repair time.
// Each setter keeps the others where it can, so that all of them and the states always agree.
#pragma once

#include <algorithm>
#include <optional>
#include <tuple>

#include "flowrel/network.h"

namespace flowrel {

/// A copy of what an arc, a node or a source says about its capacity.
struct OutageData {
    Distribution states;
    std::optional<Capacity> rated;  ///< An arc's own rating, which stands in while it has no states.
    std::optional<double> repairHours;
    Transitions transitions;
    bool isArc = false;            ///< Any other has no limit while it has no states.
    std::optional<double> length;  ///< Of an arc. It is only read.

    template <typename Item>
    static OutageData of(const Item& item) {
        OutageData data{item.states, {}, item.repairHours, item.transitions};
        if constexpr (std::is_same_v<Item, Arc>)
            std::tie(data.rated, data.isArc, data.length) = std::tuple(item.rating, true, item.length);
        return data;
    }

    template <typename Item>
    void putIn(Item& item) const {
        if constexpr (std::is_same_v<Item, Arc>) {
            if (repairHours != item.repairHours ||
                !std::ranges::equal(states, item.states, {}, &State::probability, &State::probability))
                item.assumedBy.clear();
        }
        std::tie(item.states, item.repairHours, item.transitions) =
            std::tie(states, repairHours, transitions);
        if constexpr (std::is_same_v<Item, Arc>) item.rating = rated;
    }

    /// The highest capacity.
    [[nodiscard]] std::optional<Capacity> rating() const;
    /// The probability of that.
    [[nodiscard]] std::optional<Probability> availability() const;
    /// How often it leaves that state while it is in it. None without a repair time.
    [[nodiscard]] std::optional<double> faultsAYear() const;

    // These throw InputError.
    /// Scales all the capacities.
    void setRating(Capacity rating);
    /// The lower states keep their proportions.
    void setAvailability(Probability availability);
    void setFaults(double faultsAYear, double hoursEach);
    /// Keeps the faults a year if they are known, and else the availability.
    void setRepairHours(std::optional<double> hours);
    void setStates(Distribution changed);

    bool operator==(const OutageData&) const = default;
};

/// The states with every capacity as a share of `from`, times `to`.
Distribution rescaled(Distribution states, Capacity from, Capacity to);

}  // namespace flowrel
