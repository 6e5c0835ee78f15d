// What a network's candidate upgrades do to it.
#pragma once

#include <cstddef>
#include <vector>

#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel::studies {

/// Indices into Network::upgrades, ascending.
using UpgradeSet = std::vector<std::size_t>;

/// Its name, or else what it does: "Duplicate a3".
Message describe(const Upgrade& upgrade);

/// The same, with describe() for each component that it names.
Message describeInFull(const Upgrade& upgrade);

/// Throws InputError, naming the first candidate that cannot be applied.
void requireSoundUpgrades(const Network& network);

/// Two that give the same component another distribution exclude each other.
bool exclude(const Upgrade& a, const Upgrade& b);

/// The network with the chosen upgrades made, and taken off its list of candidates. A duplicate copies the
/// states that its target had before, and belongs to no shared risk.
Network applyUpgrades(Network network, const UpgradeSet& chosen);

}  // namespace flowrel::studies
