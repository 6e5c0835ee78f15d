// The steps of time that a network's profiles give it.
#pragma once

#include <vector>

#include "flowrel/validation.h"

namespace flowrel {

constexpr std::size_t mostSteps = 2'000'000;

/// Calls `visit` with each reference to a profile, also the empty ones.
template <typename AnyNetwork, typename Visit>
void forEachFollower(AnyNetwork& network, const Visit& visit) {
    const auto visitAll = [&](auto& items) {
        for (auto& item : items) visit(item.profile);
    };
    visitAll(network.arcs);
    visitAll(network.nodes);
    visitAll(network.sources);
    visitAll(network.sinks);
    visitAll(network.traffic);
}

/// Of its profiles; 0 without any.
std::size_t stepCount(const Network& network);
Network withoutProfiles(Network network);

/// A sentence on the first profile that something follows and the network lacks. Only studies over time
/// refuse that.
std::optional<Message> missingProfile(const Network& network);

/// The start of a step, counted from 0: "2026-07-26 16:00", or with no first day "Day 207, 16:00".
Message timeOfStep(const std::string& firstDay, double stepHours, std::size_t step);

/// Of the profiles, those who follow them, and the stores.
std::vector<Finding> findTimeFaults(const Network& network);

}  // namespace flowrel
