#include "app/formats/meaning/row_states.h"

#include <cmath>

#include "app/common/text.h"
#include "app/formats/io/file_limits.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

/// Each way to an availability that the row takes, the most direct first, as states of 0 and `rating`.
std::vector<Distribution> upOrDownStates(CellReader& cells, const RawRow& row, const ComponentRef& component,
                                         Capacity rating) {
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
    if (ways.empty() && (mtbf || rate || repair)) {
        cells.notes().list(Text::tr("These lack the repair time or the rate of failures, and so have no "
                                    "availability: %1."),
                           toQt(component.id));
    }
    return ways;
}

}  // namespace

bool isOutOfService(const CellReader& cells, const RawRow& row, const ComponentRef& component) {
    if (cells.flag(row, Field::InService).value_or(true)) return false;
    cells.notes().list(Text::tr("These are out of service, and have a capacity of 0: %1."),
                       toQt(component.id));
    return true;
}

RowStates readRowStates(CellReader& cells, const RawRow& row, const ComponentRef& component,
                        std::optional<Capacity> unrated) {
    RowStates read{cells.amount(row, Field::Capacity), cells.states(row)};
    if (isOutOfService(cells, row, component)) return {Capacity{0}, {{{0}, 1}}};
    const std::optional<Capacity> rating = read.rating ? read.rating : unrated;
    const auto ways = upOrDownStates(cells, row, component, rating.value_or(Capacity{1}));
    if (ways.size() + (read.states.empty() ? 0 : 1) > 1) {
        cells.notes().add(
            Text::tr("Where a row gives its reliability in several ways, the first of these was "
                     "used: states, availability, unavailability, MTBF, outage rate."));
    }
    if (read.states.empty() && !ways.empty()) {
        if (rating) {
            read.states = rating->value == 0 ? Distribution{{{0}, 1}} : ways.front();
        } else {
            cells.notes().list(
                Text::tr("These have an availability but no capacity, and so no states; give a "
                         "default capacity (--capacity): %1."),
                toQt(component.id));
        }
    }
    if (!read.states.empty()) requireSoundStates(cells.table(), row, component, read.states);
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
