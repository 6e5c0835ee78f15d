// Makes profiles of series, and has the network follow them.
#pragma once

#include <map>

#include "app/formats/series/series_reader.h"

namespace flowrel {

struct ProfileChoices {
    /// By a column's name, what follows it, as Followers names it. Empty: nothing does.
    std::map<QString, QString> followers;
    /// Of columns that have no unit: amounts such as MW, or else factors. None: amounts if any is over 2.
    std::optional<bool> areAmounts;
    std::optional<double> stepHours;  ///< For tables that tell no time.
};

/// For each column's name, what follows it by that name alone; nothing where that is unknown or unclear.
std::map<QString, QString> likelyFollowers(Network network, const std::vector<SeriesTable>& tables);

/// A series replaces a profile of its name. Throws InputError with the place and the cause: for a name that
/// nothing in the network has, and for lengths or steps that differ.
void addProfiles(Network& network, const std::vector<SeriesTable>& tables, const ProfileChoices& choices,
                 Notes& notes);

}  // namespace flowrel
