#include "app/formats/meaning/row_states.h"

#include <algorithm>
#include <cmath>

#include "app/common/text.h"
#include "app/formats/io/file_limits.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/model/scale.h"

namespace flowrel {
namespace {

/// Each way to an availability that the row takes, the most direct first, as states of 0 and `rating`.
std::vector<Distribution> upOrDownStates(CellReader& cells, const RawRow& row, const ComponentRef& component,
                                         Capacity rating, bool hasStates) {
    std::vector<Distribution> ways;
    for (const Field field : {Field::Availability, Field::Probability}) {
        if (const auto up = cells.probability(row, field)) ways.push_back(upOrDown(rating, *up));
    }
    if (const auto down = cells.probability(row, Field::Unavailability)) {
        ways.push_back({{{0}, *down}, {rating, complement(*down)}});
    }
    const auto mtbf = cells.hours(row, Field::Mtbf);
    const auto rate = cells.timesAYear(row, Field::OutageRate);
    const auto repair = cells.hours(row, Field::RepairTime);
    if (mtbf && std::isinf(*mtbf)) {
        ways.push_back({{rating, 1}});
    } else if (mtbf && repair && *mtbf + *repair > 0) {
        ways.push_back(byRepairTimes(rating, *mtbf, *repair));
    }
    if (rate && (repair || *rate == 0)) ways.push_back(byOutages(rating, *rate, repair.value_or(0)));
    if (ways.empty() && !hasStates && (mtbf || rate || repair)) {
        cells.notes().doubt(Text::tr("These lack the repair time or the rate of failures, and so have no "
                                     "availability: %1."),
                            toQt(component.id));
    }
    return ways;
}

Probability downShare(const Distribution& states) {
    const Capacity highest = highestCapacity(states);
    Probability down = 0;
    for (const State& state : states) down += state.capacity < highest ? state.probability : 0;
    return down;
}

/// As given, or else what the rate of failures leaves for it.
std::optional<double> repairHoursOf(CellReader& cells, const RawRow& row, const Distribution& states) {
    auto hours = cells.hours(row, Field::RepairTime);
    auto between = cells.hours(row, Field::Mtbf);
    if (const auto rate = cells.timesAYear(row, Field::OutageRate); rate && !between)
        between = hoursPerYear / *rate;
    if (!hours && between) hours = withoutBinaryNoise(*between * downShare(states) / (1 - downShare(states)));
    return hours && std::isnormal(*hours) ? hours : std::nullopt;
}

}  // namespace

Capacity scaled(Capacity amount, double factor) {
    if (factor == 1) return amount;
    return {factor == 0 ? 0
                        : (amount.isUnlimited() ? amount.value : withoutBinaryNoise(amount.value * factor))};
}

RowStates RowStates::times(double factor) const {
    RowStates result = *this;
    if (rating) result.rating = scaled(*rating, factor);
    for (State& state : result.states) state.capacity = scaled(state.capacity, factor);
    if (factor == 0 && !states.empty()) result.states = {{{0}, 1}};
    return result;
}

bool isOutOfService(CellReader& cells, const RawRow& row, const ComponentRef& component) {
    if (cells.flag(row, Field::InService).value_or(true)) return false;
    cells.notes().list(Text::tr("These are out of service, and have a capacity of 0: %1."),
                       toQt(component.id));
    return true;
}

RowStates readRowStates(CellReader& cells, const RawRow& row, const ComponentRef& component,
                        std::optional<Capacity> rating, std::optional<Capacity> unrated) {
    RowStates read{rating, cells.states(row)};
    if (isOutOfService(cells, row, component)) return {Capacity{0}, {{{0}, 1}}};
    if (!rating) rating = unrated;
    const auto ways =
        upOrDownStates(cells, row, component, rating.value_or(Capacity{1}), !read.states.empty());
    if (ways.size() + (read.states.empty() ? 0 : 1) > 1) {
        cells.notes().add(
            Text::tr("Where a row gives its reliability in several ways, the first of these was "
                     "used: states, availability, unavailability, MTBF, outage rate."));
        const double first = downShare(read.states.empty() ? ways.front() : read.states);
        // Published tables round their figures.
        const auto differs = [&](const Distribution& way) {
            return std::abs(downShare(way) - first) > 0.1 * first;
        };
        if (std::ranges::any_of(ways, differs))
            cells.notes().doubt(Text::tr("These give their reliability in ways that disagree: %1."),
                                toQt(component.id));
    }
    if (read.states.empty() && !ways.empty()) {
        if (!rating)
            throw cells.table().error(row, Text::tr("%1 has an availability but no capacity. Fill it in, or "
                                                    "give a default capacity (--capacity).",
                                                    describe(component)));
        read.states = rating->value == 0 ? Distribution{{{0}, 1}} : ways.front();
    }
    if (!read.states.empty()) requireSoundStates(cells.table(), row, component, read.states);
    read.repairHours = repairHoursOf(cells, row, read.states);
    return read;
}

void requireSoundStates(const RawTable& table, const RawRow& row, const ComponentRef& component,
                        const Distribution& states) {
    if (std::ssize(states) > limits::states) {
        throw table.error(
            row, Text::tr("%1 has more states than the limit of %2.", describe(component), limits::states));
    }
    if (const auto fault = faultOf(states)) {
        throw table.error(row, Text::tr("%1: %2.", describe(component), *fault));
    }
}

}  // namespace flowrel
