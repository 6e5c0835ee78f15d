#include "engine/time/steps.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/model/profiles.h"

namespace flowrel::time {
namespace {

constexpr double hoursPerDay = 24;
/// A step of a third of an hour must not reach into the next day by its rounding.
constexpr double hair = 1e-6;

}  // namespace

Steps::Steps(const Network& network) : hours(network.stepHours.value_or(1)), isDemand{0} {
    if (const auto missing = missingProfile(network)) throw InputError(*missing);
    std::vector<Series> used(1);
    std::map<std::pair<ProfileId, bool>, SeriesIndex> known;
    const auto follow = [&](const ProfileId& profile, bool asDemand) {
        const auto [entry, isNew] = known.try_emplace({profile, asDemand}, 0);
        if (isNew && !profile.value.empty()) {
            const Series& series = network.profiles.at(profile);
            SeriesIndex& index = entry->second = 1;
            while (index < std::ssize(used) && (used[index] != series || (isDemand[index] != 0) != asDemand))
                ++index;
            if (index == std::ssize(used)) {
                used.push_back(series);
                isDemand.push_back(asDemand ? 1 : 0);
            }
        }
        seriesOf.push_back(entry->second);
    };
    for (const NamedComponent& component : componentsOf(network)) follow(component.profile, false);
    for (const NamedDemand& demand : demandsOf(network)) follow(demand.profile, true);

    rowOf.resize(stepCount(network));
    if (rowOf.empty()) {
        rowOf.resize(static_cast<std::size_t>(std::max(1.0, std::round(hoursPerYear / hours))));
        hours = hoursPerYear / static_cast<double>(count());
    }
    std::map<std::vector<double>, Row> rows;
    std::map<std::pair<Row, Row>, double> moves;
    std::vector<double> own(seriesCount(), 1);
    for (std::size_t step = 0; step < count(); ++step) {
        for (std::size_t s = 1; s < own.size(); ++s) own[s] = used[s].factors()[step];
        const auto [entry, isNew] = rows.try_emplace(own, rowCount());
        if (isNew) {
            table.insert(table.end(), own.begin(), own.end());
            hoursIn.push_back(0);
        }
        rowOf[step] = entry->second;
        ++hoursIn[rowOf[step]];
        if (step > 0 && rowOf[step - 1] != rowOf[step]) ++moves[{rowOf[step - 1], rowOf[step]}];
    }
    for (double& steps : hoursIn) steps *= hours;
    arrivals.resize(rowCount());
    for (const auto& [move, times] : moves) arrivals[move.second].emplace_back(move.first, times);
}

std::pair<std::size_t, std::size_t> Steps::stepsOfDay(std::size_t day) const {
    const double first = static_cast<double>(day) * hoursPerDay / hours;
    return {static_cast<std::size_t>(first + hair),
            std::min(count(), static_cast<std::size_t>(std::ceil(first + hoursPerDay / hours - hair)))};
}

std::size_t Steps::dayCount() const {
    return static_cast<std::size_t>(std::ceil(allHours() / hoursPerDay - hair));
}

}  // namespace flowrel::time
