// Reading and writing networks in any format. Everything here throws InputError.
#pragma once

#include "app/formats/format_list.h"
#include "app/formats/maps/hazards.h"
#include "app/formats/meaning/build_network.h"

namespace flowrel {

/// Tells the format from the content. The path may be a Qt resource.
Imported readNetwork(const QString& path, const ImportOptions& options = {});

/// The first half of that, for buildNetwork(): the tables of a file or a paste, with its side tables.
RawNetwork readRaw(const QByteArray& content, const QString& path, const ImportOptions& options);

/// By a look at its first bytes; false if it cannot be read.
bool isForeignFile(const QString& path);

/// The network in a format, once those bytes have been read back and found to hold it. `path` is for errors.
QByteArray checkedBytes(const FormatSpec& format, const Network& network, const QString& path,
                        std::optional<QChar> separator = {});

/// Those of the format that the path's suffix names.
QByteArray networkBytes(const Network& network, const QString& path, std::optional<QChar> separator = {});

/// Writes those bytes. A failure leaves the old file whole.
void writeNetwork(const Network& network, const QString& path, std::optional<QChar> separator = {});

/// Adds a shared risk for each polygon of the file.
void addHazardsFrom(const QString& path, const HazardData& usual, const ImportOptions& options,
                    Network& network, Notes& notes);

/// The network with the traffic of this file in place of its own.
Imported withTrafficFrom(const QString& path, Network network);

}  // namespace flowrel
