#pragma once

#include "app/common/component_names.h"

namespace flowrel {

struct ProfileSummary {
    ProfileId id;
    QString followers;  ///< The first few, by name.
    double lowest = 0;
    double mean = 0;
    double highest = 0;
};

std::vector<ProfileSummary> summariesOf(const Network& network, const ComponentNames& names);

}  // namespace flowrel
