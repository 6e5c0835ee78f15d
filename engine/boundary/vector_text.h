// Vectors and cuts as the working shows them.
#pragma once

#include <string>
#include <vector>

#include "engine/boundary/state_vector.h"

namespace flowrel::boundary {

/// "(3, 2, 0)": capacities, not state numbers.
std::string vectorText(const Problem& problem, const StateVector& states);
/// "a1, a4"
std::string componentsText(const Problem& problem, const std::vector<ComponentIndex>& components);

/// One table of a run's working. It does nothing if nobody asked for that.
class StepTable {
public:
    StepTable(const Run& run, Message title, std::vector<Message> columns);

    /// Whether to make a row for the next step. Past a limit, steps are only counted.
    bool wantsRow() { return working_ && countRow(); }
    /// For a step that wantsRow(), or for a total. Does nothing without a working.
    void add(std::vector<WorkingTable::Cell> row);

private:
    bool countRow();

    Working* working_;
    std::size_t index_ = 0;
};

}  // namespace flowrel::boundary
