#pragma once

#include <optional>
#include <vector>

#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

enum class Severity {
    Warning,  ///< An analysis goes ahead.
    Error,    ///< An analysis refuses the network. It can still be saved.
};

struct Finding {
    Severity severity = Severity::Error;
    Message message;
    std::optional<ComponentRef> cause;  ///< What to show the user, where one component is at fault.
};

/// All that is wrong or doubtful, errors first, in time linear in the network: missing terminals and
/// states, bad sums, ids that repeat or lead nowhere, unreachable sinks and arcs that cannot matter.
/// A lone sink without a demand is sound, since its curve needs none.
std::vector<Finding> validate(const Network& network);

}  // namespace flowrel
