// The flags that give a network its profiles and stores.
#pragma once

#include "app/cli/command.h"
#include "app/formats/files.h"

namespace flowrel {

std::vector<Flag> timeFlags();
/// Of the options, only the encoding and the decimal mark apply.
void applyTimeFlags(const Arguments& arguments, const ImportOptions& options, Network& network, Notes& notes);

}  // namespace flowrel
