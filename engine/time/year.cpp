#include "engine/time/year.h"

#include "engine/analysis/method_list.h"
#include "engine/methods/likeliest_states.h"
#include "engine/model/provenance.h"
#include "engine/model/time_shares.h"

namespace flowrel::time {
namespace {

constexpr double widestCertain = 1e-3;

/// Whether so many of the likeliest states are all, or nearly all, that can occur.
bool fewStatesSuffice(const Variables& variables, std::size_t count) {
    constexpr Probability mostLeft = 1e-7;
    if (variables.stateCount() <= static_cast<double>(count)) return true;
    methods::LikeliestStates states(variables);
    return states.leaveAfter(states.extendTo(count / 16)) < mostLeft;
}

/// Takes from `other` each total that it knows better.
Year bestOf(Year year, const Year& other) {
    const auto take = [&](Amount& own, const Amount& theirs) {
        if (theirs.high - theirs.low >= own.high - own.low) return false;
        own = theirs;
        return true;
    };
    bool isMixed = take(year.hours, other.hours);
    if (isMixed) year.unreliability = other.unreliability;
    isMixed = take(year.energy, other.energy) || isMixed;
    isMixed = (year.events && other.events && take(*year.events, *other.events)) || isMixed;
    if (isMixed) merge(year, other);
    return year;
}

bool isSettled(const Year& year, const Run& run) {
    const double widest = run.options().precision.value_or(widestCertain);
    return std::max({widthOf(year.hours), widthOf(year.energy), widthOf(year.events.value_or(Amount()))}) <=
           widest;
}

Year yearAutomatically(const Timeline& timeline, Wanted wanted, const Run& run) {
    constexpr std::size_t fewStates = 1 << 13;
    constexpr std::size_t manyStates = 1 << 21;
    if (auto year = yearByConvolution(timeline, wanted, run)) return *year;
    const bool isFlow = timeline.rule().can(Ability::MaxFlow);
    if (timeline.steps().rowCount() == 1 && !isFlow) return yearByStates(timeline, wanted, Method::Auto, run);

    std::optional<Year> best;
    const auto keep = [&](std::optional<Year> year) {
        if (year) best = best ? bestOf(*best, *year) : *year;
        return best && isSettled(*best, run);
    };
    const auto byStates = [&](std::size_t count) {
        if (!fewStatesSuffice(timeline.variables(), count)) return false;
        Year year = yearByStates(timeline, wanted, Method::Bounds, run.within(run.secondsLeft() / 2));
        if (year.kind == Kind::Exact) {
            year.method = Method::Enumeration;
            best.reset();
        }
        return keep(std::move(year));
    };
    const bool areFew = timeline.variables().stateCount() <= fewStates;
    if ((areFew && byStates(fewStates)) ||
        (isFlow && keep(yearBySteps(timeline, wanted, run.within(run.secondsLeft() / 2)))) ||
        (!areFew && byStates(manyStates)))
        return best.value();
    keep(yearBySampling(timeline, wanted, run));
    return best.value();
}

Year yearInScenario(const Timeline& timeline, Wanted wanted, const Run& run) {
    const Method method = run.options().method;
    analysis::requireMethod(method, timeline.rule());
    const bool isOneRow = timeline.steps().rowCount() == 1;
    if (method == Method::Enumeration || wanted == Wanted::EventsByVariable ||
        (!timeline.rule().can(Ability::MaxFlow) &&
         (method == Method::Bounds || (isOneRow && method == Method::MonteCarlo))))
        return yearByStates(timeline, wanted, method, run);
    if (method == Method::Auto) return yearAutomatically(timeline, wanted, run);
    return method == Method::MonteCarlo ? yearBySampling(timeline, wanted, run)
                                        : yearBySteps(timeline, wanted, run).value();
}

void addWeighted(std::vector<Amount>& sums, const std::vector<Amount>& terms, Probability weight) {
    sums.resize(terms.size());
    for (std::size_t i = 0; i < sums.size(); ++i) sums[i] += terms[i] * weight;
}

}  // namespace

std::vector<Amount> Year::byDay(const Steps& steps) const {
    std::vector<Amount> days(steps.dayCount());
    for (std::size_t day = 0; day < days.size(); ++day) {
        const auto [first, end] = steps.stepsOfDay(day);
        for (std::size_t step = first; step < end; ++step) {
            const Amount& own = unreliability[steps.rowOf[step]];
            days[day] = {std::max(days[day].value, own.value), std::max(days[day].low, own.low),
                         std::max(days[day].high, own.high)};
        }
    }
    return days;
}

Year yearOf(const Timeline& timeline, Wanted wanted, const Run& run) {
    if (!timeline.chains().lacking.empty()) wanted = Wanted::Energy;
    const auto scenarios = timeline.scenarios();
    TimeShares shares(run, static_cast<double>(scenarios.size()));
    Year all;
    if (wanted != Wanted::Energy) all.events.emplace();
    for (const auto& [weight, scenario] : scenarios) {
        const Year year = yearInScenario(scenario, wanted, shares.next());
        merge(all, year);
        addWeighted(all.unreliability, year.unreliability, weight);
        addWeighted(all.eventsBy, year.eventsBy, weight);
        all.hours += year.hours * weight;
        all.energy += year.energy * weight;
        if (all.events) *all.events += year.events.value() * weight;
    }
    return all;
}

}  // namespace flowrel::time
