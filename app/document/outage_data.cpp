#include "app/document/outage_data.h"

#include <algorithm>

#include "app/document/number_input.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

Capacity rescaledCapacity(Capacity capacity, Capacity from, Capacity to) {
    if (capacity == from) return to;
    if (capacity.value == 0 || from.value == 0) return capacity;
    if (from.isUnlimited()) return std::min(capacity, to);
    if (to.isUnlimited()) return to;
    return {roundedToDecimal(capacity.value * to.value / from.value)};
}

/// Summed directly, so that a small one keeps its digits.
Probability chanceBelow(const Distribution& states, Capacity top) {
    Probability sum = 0;
    for (const State& state : states) sum += state.capacity < top ? state.probability : 0;
    return sum;
}

}  // namespace

Distribution rescaled(Distribution states, Capacity from, Capacity to) {
    for (State& state : states) state.capacity = rescaledCapacity(state.capacity, from, to);
    return states;
}

std::optional<Capacity> OutageData::rating() const {
    if (states.empty()) return isArc ? rated : Capacity::unlimited();
    // While the states are being typed, the highest may be still to come.
    if (rated && faultOf(states)) return rated;
    const Capacity highest = std::ranges::max(states, {}, &State::capacity).capacity;
    return highest.value == 0 && isArc ? rated : highest;
}

std::optional<Probability> OutageData::availability() const {
    if (states.empty()) return isArc ? std::nullopt : std::optional(1.0);
    if (faultOf(states)) return {};
    return complement(
        roundedToDecimal(chanceBelow(states, rating().value_or(Capacity())) / totalProbability(states)));
}

std::optional<double> OutageData::faultsAYear() const {
    const Probability up = availability().value_or(0);
    if (!repairHours || up == 0) return {};
    return chanceBelow(states, rating().value_or(Capacity())) / up * hoursPerYear / *repairHours;
}

void OutageData::setRating(Capacity rating) {
    const Capacity before = this->rating().value_or(Capacity());
    if (rating.value == 0 && states.size() > 1)
        throw InputError(Text::tr("A rating of 0 would lose the states. Edit them instead."));
    if (isArc) rated = rating;
    if (states.empty() && !isArc && !rating.isUnlimited()) states = {{before, 1}};
    states = rescaled(std::move(states), before, rating);
    for (Transition& step : transitions) {
        step.from = rescaledCapacity(step.from, before, rating);
        step.to = rescaledCapacity(step.to, before, rating);
    }
}

void OutageData::setAvailability(Probability availability) {
    const std::optional<Capacity> top = rating();
    if (!top)
        throw InputError(Text::tr("An arc needs a rating before its availability. Give the rating first."));
    if (top->value == 0) return;
    const Probability below = faultOf(states) ? 0 : chanceBelow(states, *top);
    if (below == 0) {
        states = upOrDown(*top, availability);
        return;
    }
    std::erase_if(states, [&](const State& state) { return state.capacity == *top; });
    for (State& state : states)
        state.probability = roundedToDecimal(state.probability / below * complement(availability));
    states.push_back({*top, availability});
}

void OutageData::setFaults(double faultsAYear, double hoursEach) {
    setRepairHours({});
    setAvailability(roundedToDecimal(hoursPerYear / (hoursPerYear + faultsAYear * hoursEach)));
    setRepairHours(hoursEach);
}

void OutageData::setRepairHours(std::optional<double> hours) {
    if (hours == 0) throw InputError(Text::tr("A repair time must be above 0."));
    if (hours && !transitions.empty())
        throw InputError(Text::tr("It has transitions in place of a repair time. Clear them first."));
    if (const std::optional<double> faults = faultsAYear(); faults && hours)
        return setFaults(*faults, *hours);
    repairHours = hours;
}

void OutageData::setStates(Distribution changed) {
    states = std::move(changed);
    if (rated) rated = rating();
}

}  // namespace flowrel
