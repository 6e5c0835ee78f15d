// From the many ways in which a row can say how reliable a component is, to its states.
#pragma once

#include <optional>

#include "app/formats/meaning/cell_reader.h"

namespace flowrel {

struct RowStates {
    std::optional<Capacity> rating;
    Distribution states;
    std::optional<double> repairHours;

    /// With every capacity so many times as great.
    [[nodiscard]] RowStates times(double factor) const;
};

Capacity scaled(Capacity amount, double factor);

/// Notes the component if it is.
bool isOutOfService(CellReader& cells, const RawRow& row, const ComponentRef& component);

/// `unrated` is the capacity of a component that has an availability but no rating; without it, that is
/// refused.
RowStates readRowStates(CellReader& cells, const RawRow& row, const ComponentRef& component,
                        std::optional<Capacity> rating, std::optional<Capacity> unrated);

/// Throws, with the row's line, if an analysis would refuse the states.
void requireSoundStates(const RawTable& table, const RawRow& row, const ComponentRef& component,
                        const Distribution& states);

}  // namespace flowrel
