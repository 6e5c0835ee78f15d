// From the many ways in which a row can say how reliable a component is, to its states.
#pragma once

#include <optional>

#include "app/formats/meaning/cell_reader.h"

namespace flowrel {

struct RowStates {
    std::optional<Capacity> rating;
    Distribution states;
};

/// Notes the component if it is.
bool isOutOfService(const CellReader& cells, const RawRow& row, const ComponentRef& component);

/// `unrated` is the capacity of a component that has an availability but no rating.
RowStates readRowStates(CellReader& cells, const RawRow& row, const ComponentRef& component,
                        std::optional<Capacity> unrated);

/// Throws, with the row's line, if an analysis would refuse the states.
void requireSoundStates(const RawTable& table, const RawRow& row, const ComponentRef& component,
                        const Distribution& states);

}  // namespace flowrel
