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
void rememberUsedStates(const Distribution& states);

}  // namespace flowrel
