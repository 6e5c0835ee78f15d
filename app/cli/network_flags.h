// The options that say which network a command works on.
#pragma once

#include "app/cli/command.h"
#include "app/formats/files.h"

namespace flowrel {

FlagGroup networkFlags();
FlagGroup importFlags();

/// --output-separator, of the commands that write CSV.
std::optional<QChar> outputSeparator(const Arguments& arguments);

/// Reads the file, applies both groups of flags, and prints the warnings.
Imported loadNetwork(const Arguments& arguments, const QString& path);

/// The same, for a command that gives --demand a meaning of its own.
Imported loadNetworkIgnoringDemand(const Arguments& arguments, const QString& path);

}  // namespace flowrel
