// Automatic layouts. Graphviz runs as a child process: its licence forbids linking, and a process can be
// cancelled.
#pragma once

#include <QDeadlineTimer>
#include <map>
#include <stop_token>

#include "flowrel/network.h"

namespace flowrel {

enum class LayoutStyle { Layered, ForceDirected };

/// Blocks until Graphviz is done. Throws Error if it is missing, fails or passes the deadline, and Cancelled.
std::map<NodeId, Point> layOut(const Network& network, LayoutStyle style, const std::stop_token& stop = {},
                               QDeadlineTimer deadline = QDeadlineTimer::Forever);

}  // namespace flowrel
