#pragma once

#include "app/cli/command.h"

namespace flowrel {

/// The whole of flowrel-cli; gives its exit code. Reports need Qt's GUI libraries, which are slow to load,
/// so flowrel-cli hands them to a second program. The two differ only in `runReport`.
int runCommandLine(int argc, char** argv, void (*runReport)(const Arguments&));

}  // namespace flowrel
