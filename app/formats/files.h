// Reading and writing networks in any format. Everything here throws InputError.
#pragma once

#include <QString>
#include <vector>

#include "app/formats/import_options.h"
#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

struct Imported {
    Network network;
    std::vector<Message> warnings;  ///< All that was assumed, skipped or merged.
    bool native = false;            ///< The file is in Flowrel's own format.
};

/// Tells the format from the content. The path may be a Qt resource.
Imported readNetwork(const QString& path, const ImportOptions& options = {});

/// By a look at its first bytes; false if it cannot be read.
bool isForeignFile(const QString& path);

/// As .flowrel, .graphml, .dot, .csv or .tsv, by the path's extension. A failure leaves the old file whole.
/// exportNetwork() adds .xlsx, whose library is too slow to load for every command.
void writeNetwork(const Network& network, const QString& path);

/// For file dialogs: all that readNetwork() takes.
QString readableFilesFilter();

}  // namespace flowrel
