#include "app/cli/commands.h"

namespace flowrel {

std::vector<Command> planningCommands() {
    return {};
}

}  // namespace flowrel
