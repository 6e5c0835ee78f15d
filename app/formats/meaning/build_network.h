// The second half of readNetwork(): from tables of text to a network.
#pragma once

#include "app/formats/raw/raw_network.h"

namespace flowrel {

struct Imported {
    Network network;
    std::vector<Message> warnings;  ///< All that was assumed, skipped or merged.
    std::vector<Note> account;      ///< The same by its kinds, and what was used.
    bool native = false;            ///< The file is in Flowrel's own format.
};

/// A sentence of the account as the window shows it, and as a network and its reports keep it.
QString accountText(const Message& sentence);

/// It replaces the network's supplies or demands. To its nodes it adds cells, matching ids or labels.
void addSideTable(RawTable side, Part part, const ImportOptions& options, RawNetwork& raw);

/// Gives the columns their meanings, and fills in the defaults.
Imported buildNetwork(const RawNetwork& raw, const ImportOptions& asked);

/// Adds what it lacks to the network's assumptions.
void keepAccount(Network& network, std::vector<Note> account);

}  // namespace flowrel
