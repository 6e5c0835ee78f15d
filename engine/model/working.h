// What a method shows of its steps, for people to read.
#pragma once

#include <cstddef>
#include <string>
#include <variant>
#include <vector>

#include "flowrel/message.h"

namespace flowrel {

struct WorkingTable {
    using Cell = std::variant<std::string, double, Message>;

    Message title;
    std::vector<Message> columns;
    std::vector<std::vector<Cell>> rows;
    std::size_t rowsLeftOut = 0;
};

using Working = std::vector<WorkingTable>;

}  // namespace flowrel
