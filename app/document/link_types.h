// Distributions that the user keeps between sessions, in the settings.
#pragma once

#include <QMap>
#include <QString>

#include "flowrel/network.h"

namespace flowrel {

using LinkTypes = QMap<QString, Distribution>;

LinkTypes savedLinkTypes();
void saveLinkTypes(const LinkTypes& types);

/// What a new arc gets: the last sound distribution given to an arc, at first 1 with probability 0.99.
Distribution lastUsedStates();
/// An arc for a network: with those states if it uses them or has none, and else like an arc at one of its
/// ends.
Arc newArcFor(const Network& network, const NodeId& from, const NodeId& to, bool undirected);
void rememberUsedStates(const Distribution& states);

}  // namespace flowrel
