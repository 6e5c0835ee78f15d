#include "engine/model/profiles.h"

#include <algorithm>
#include <cmath>
#include <set>

#include <array>
#include <chrono>
#include <numeric>
#include <sstream>
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

bool isFactor(double number) {
    return number >= 0 && std::isfinite(number);
}

std::optional<std::chrono::sys_days> dayNamed(const std::string& text) {
    int year = 0;
    unsigned month = 0;
    unsigned day = 0;
    std::array<char, 2> dashes{};
    std::istringstream(text) >> year >> dashes[0] >> month >> dashes[1] >> day;
    const std::chrono::year_month_day date{std::chrono::year(year), std::chrono::month(month),
                                           std::chrono::day(day)};
    const bool isDate = text.size() == 10 && text[4] == '-' && text[7] == '-' && date.ok();
    return isDate ? std::optional<std::chrono::sys_days>(date) : std::nullopt;
}

std::string padded(std::int64_t number) {
    return (number < 10 ? "0" : "") + std::to_string(number);
}

std::optional<Message> seriesFault(const Network& network) {
    constexpr double mostYears = 200;
    constexpr double leastStepHours = 1.0 / 200;
    const std::size_t steps = stepCount(network);
    for (const auto& [name, series] : network.profiles) {
        const std::vector<double>& factors = series.factors();
        if (factors.empty()) return Text::tr("Profile %1 has no steps.", name);
        if (factors.size() != steps)
            return Text::tr("Profile %1 has %2 steps, but profile %3 has %4. All must be of one length.",
                            name, factors.size(), network.profiles.begin()->first, steps);
        if (isFactor(series.extent().lowest) && isFactor(series.extent().mean)) continue;
        if (const auto bad = std::ranges::find_if_not(factors, isFactor); bad != factors.end())
            return Text::tr("Profile %1, step %2: %3 is not a finite number of 0 or more.", name,
                            bad - factors.begin() + 1, *bad);
    }
    if (!network.firstDay.empty() && !dayNamed(network.firstDay))
        return Text::tr("The first day must be written as in 2026-01-31, not \"%1\".", network.firstDay);
    const double hours = network.stepHours.value_or(1);
    if (!(hours >= leastStepHours && std::isfinite(hours)))
        return Text::tr("A step must last at least %1 hours, not %2.", leastStepHours, hours);
    if (steps > mostSteps || hours * static_cast<double>(steps) > mostYears * hoursPerYear)
        return Text::tr("Profiles may have at most %1 steps, and cover at most %2 years.", mostSteps,
                        mostYears);
    return {};
}

std::optional<Message> storeFault(const Store& store, const Network& network) {
    const auto node = std::ranges::find(network.nodes, store.node, &Node::id);
    if (node == network.nodes.end()) return Text::tr("there is no node \"%1\"", store.node);
    if (!node->transit && !node->states.empty())
        return Text::tr("a node that has states and passes nothing on cannot be both a source and a sink");
    if (!network.traffic.empty()) return Text::tr("stores cannot be combined with traffic");
    if (!isFactor(store.energy) || !isFactor(store.power.value))
        return Text::tr("its energy and power must be finite numbers of 0 or more");
    if (!(store.efficiency > 0 && store.efficiency <= 1))
        return Text::tr("its efficiency must be above 0 and at most 1");
    if (!(store.initial >= 0 && store.initial <= 1))
        return Text::tr("the share that it starts with must be from 0 to 1");
    return {};
}

}  // namespace

Series::Series(std::vector<double> factors)
    : factors_(std::make_shared<const std::vector<double>>(std::move(factors))) {
    if (factors_->empty()) return;
    extent_ = {std::ranges::min(*factors_),
               std::reduce(factors_->begin(), factors_->end()) / static_cast<double>(factors_->size()),
               std::ranges::max(*factors_)};
}

std::size_t stepCount(const Network& network) {
    return network.profiles.empty() ? 0 : network.profiles.begin()->second.factors().size();
}

Network withoutProfiles(Network network) {
    forEachFollower(network, [](ProfileId& profile) { profile = {}; });
    network.profiles.clear();
    network.stepHours.reset();
    return network;
}

std::optional<Message> missingProfile(const Network& network) {
    std::optional<Message> missing;
    forEachFollower(network, [&](const ProfileId& profile) {
        if (!missing && !profile.value.empty() && !network.profiles.contains(profile))
            missing =
                Text::tr("The profile \"%1\" is followed, but the network has none of that name.", profile);
    });
    return missing;
}

Message timeOfStep(const std::string& firstDay, double stepHours, std::size_t step) {
    const std::int64_t minutes = std::llround(static_cast<double>(step) * stepHours * 60);
    const std::string clock = padded(minutes / 60 % 24) + ':' + padded(minutes % 60);
    const std::int64_t days = minutes / 60 / 24;
    const auto first = dayNamed(firstDay);
    if (!first) return Text::tr("Day %1, %2", days + 1, clock);
    const std::chrono::year_month_day date(*first + std::chrono::days(days));
    return Text::verbatim(std::to_string(static_cast<int>(date.year())) + '-' +
                          padded(static_cast<unsigned>(date.month())) + '-' +
                          padded(static_cast<unsigned>(date.day())) + ' ' + clock);
}

std::vector<Finding> findTimeFaults(const Network& network) {
    std::vector<Finding> findings;
    if (const auto fault = seriesFault(network)) findings.push_back({Severity::Error, *fault});
    if (const auto missing = missingProfile(network)) findings.push_back({Severity::Warning, *missing});
    std::set<StoreId> ids;
    for (const Store& store : network.stores) {
        const auto fault =
            ids.insert(store.id).second ? storeFault(store, network) : Text::tr("its id is used twice");
        if (fault) findings.push_back({Severity::Error, Text::tr("Store %1: %2.", store.id, *fault)});
    }
    return findings;
}

}  // namespace flowrel
