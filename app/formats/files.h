// Reading and writing networks in any format. Everything here throws InputError.
#pragma once

#include <QString>
#include <vector>

#include "app/formats/meaning/build_network.h"
#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

/// Tells the format from the content. The path may be a Qt resource.
Imported readNetwork(const QString& path, const ImportOptions& options = {});

/// By a look at its first bytes; false if it cannot be read.
bool isForeignFile(const QString& path);

/// As .flowrel, .graphml, .dot, .xlsx, .csv or .tsv, by the path's extension. `separator` is for the last
/// two.
QByteArray networkBytes(const Network& network, const QString& path, std::optional<QChar> separator = {});

/// Writes those bytes. A failure leaves the old file whole.
void writeNetwork(const Network& network, const QString& path, std::optional<QChar> separator = {});

/// For file dialogs: all that readNetwork() takes.
QString readableFilesFilter();

}  // namespace flowrel
