#pragma once

#include <optional>

#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

/// Names the first part of a network that an export did not bring back; none if all that bears on a result
/// came back. Labels, places, the order of states, sources and sinks, and digits past a spreadsheet's 15 may
/// differ.
std::optional<Message> partNotKept(Network written, Network read);

}  // namespace flowrel
