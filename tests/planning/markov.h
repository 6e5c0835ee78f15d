// Figures over time straight from their definitions: every joint state, and every move out of it.
#pragma once

#include "engine/studies/studies.h"
#include "tests/support/oracle.h"

namespace flowrel::test {

/// What a network at one step's demands leaves unserved under these capacities.
using UnservedOracle = std::function<double(const Network&, const CapacityVector&)>;
double unservedByFlow(const Network& network, const CapacityVector& capacities);

struct MarkovYear {
    double hours = 0;
    double days = 0;
    double energy = 0;
    double events = 0;
    std::map<std::string, double> eventsBy;  ///< By a component's id or a risk's name.
};

/// With no profiles, a year in one step.
MarkovYear markovYear(const Network& network, const UnservedOracle& unserved = unservedByFlow);

/// Gives all that can fail a repair time or transitions, and by the seed adds shared risks and scenarios.
Network withRepairs(Network network, std::uint64_t seed);
/// By the seed: one profile for all demands, or several for demands and capacities.
Network withProfiles(Network network, std::uint64_t seed, int steps);

/// A study's figure, and a column of its table by the rows' ids. An empty figure is NaN.
Amount figureOf(const studies::StudyResult& result, std::string_view key);
std::map<std::string, Amount> columnOf(const studies::StudyResult& result, std::string_view table,
                                       std::string_view key);

}  // namespace flowrel::test
