// The two halves of readNetwork(), for a preview that changes its choices without reading the file again.
#pragma once

#include <optional>

#include "app/formats/raw/raw_network.h"

namespace flowrel {

struct Imported {
    Network network;
    std::vector<Message> warnings;  ///< All that was assumed, skipped or merged.
    bool native = false;            ///< The file is in Flowrel's own format.
};

/// A file's content or a paste, with its side tables. None for Flowrel's own format, which leaves nothing to
/// choose.
std::optional<RawNetwork> readRaw(const QByteArray& content, const QString& name,
                                  const ImportOptions& options);

/// For the content of which readRaw() gives none.
Imported readNative(const QByteArray& content, const QString& name, const ImportOptions& options);

/// Gives the columns their meanings, and fills in the defaults.
Imported buildNetwork(const RawNetwork& raw, const ImportOptions& options);

/// Applies the options' states, capacity and availability to the arcs.
void applyArcDefaults(Network& network, const ImportOptions& options, Notes& notes);

}  // namespace flowrel
